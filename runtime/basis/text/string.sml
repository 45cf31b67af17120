structure String : STRING =
struct
  type string = string
  type char = char

  val maxSize = PrimString.maxSize
  val size = PrimString.size
  val sub = PrimString.sub
  val op ^ = PrimString.^
  val str = PrimString.str
  val concat = CharVector.concat
  val implode = CharVector.fromList
  val map = CharVector.map
  val collate = CharVector.collate

  fun substring (s, start, count) = (Index.checkRange (start, count, size s); PrimString.extract (s, start, count))
  fun extract (s, start, count) = substring (s, start, Option.getOpt (count, Index.- (size s, start)))
  fun explode s = CharVector.foldr op :: [] s
  fun translate f s = Joining.translate f (s, 0, size s)
  val concatWith = Joining.concatWith

  fun partOf s (start, count) = PrimString.extract (s, start, count)
  fun tokens isDelimiter s = Split.tokens (partOf s) isDelimiter (s, 0, size s)
  fun fields isDelimiter s = Split.fields (partOf s) isDelimiter (s, 0, size s)

  fun isPrefix part s = size part <= size s andalso PrimString.occursAt (part, s, 0)
  fun isSuffix part s = size part <= size s andalso PrimString.occursAt (part, s, Index.- (size s, size part))
  fun isSubstring part s = PrimString.search (s, 0, size s, part) >= 0

  fun compare pair =
    let val sign = PrimString.compare pair in if sign < 0 then LESS else if sign = 0 then EQUAL else GREATER end

  fun toString s = translate Escapes.toSml s
  fun toCString s = translate Escapes.toC s

  (* As many characters as can be read; NONE if the source is not empty and yet starts with none. *)
  fun scanWith scanChar getc source =
    let
      fun loop (source, taken) =
        case scanChar getc source of
          SOME (c, rest) => loop (rest, c :: taken)
        | NONE =>
            if List.null taken andalso Option.isSome (getc source) then NONE
            else SOME (implode (List.rev taken), source)
    in
      loop (source, [])
    end

  (* A gap alone counts as something read. *)
  fun scan getc source =
    case (scanWith Escapes.scanSml getc source, Escapes.gap getc source) of
      (NONE, SOME rest) => SOME ("", Escapes.skipGaps getc rest)
    | (scanned, _) => scanned

  fun fromString s = StringCvt.scanString scan s
  fun fromCString s = StringCvt.scanString (scanWith Escapes.scanC) s

  val op < = PrimString.<
  val op <= = PrimString.<=
  val op > = PrimString.>
  val op >= = PrimString.>=
end
