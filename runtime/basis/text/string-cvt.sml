structure StringCvt :> STRING_CVT =
struct
  datatype radix = BIN | OCT | DEC | HEX
  datatype realfmt = SCI of int option | FIX of int option | GEN of int option | EXACT

  type ('a, 'b) reader = 'b -> ('a * 'b) option
  type cs = int

  fun padding (c, width, s) =
    if width <= PrimString.size s then ""
    else if width > PrimString.maxSize then raise Size
    else CharVector.tabulate (width - PrimString.size s, fn _ => c)

  fun padLeft c width s = PrimString.^ (padding (c, width, s), s)
  fun padRight c width s = PrimString.^ (s, padding (c, width, s))

  fun splitl test getc source =
    let
      fun loop (source, taken) =
        case getc source of
          SOME (c, rest) => if test c then loop (rest, c :: taken) else (taken, source)
        | NONE => (taken, source)
      val (taken, rest) = loop (source, [])
    in
      (CharVector.fromList (List.rev taken), rest)
    end

  fun takel test getc source = #1 (splitl test getc source)

  fun dropl test getc source =
    let
      fun loop source =
        case getc source of
          SOME (c, rest) => if test c then loop rest else source
        | NONE => source
    in
      loop source
    end

  fun skipWS getc source = dropl PrimChar.isSpace getc source

  fun scanString scan s =
    let fun getc i = if i < PrimString.size s then SOME (PrimString.sub (s, i), Index.+ (i, 1)) else NONE
    in case scan getc 0 of SOME (value, _ : cs) => SOME value | NONE => NONE end
end
