(* Characters as they are written in SML and C string literals. *)
structure Escapes =
struct
  local
    val op ^ = PrimString.^
    val ord = PrimChar.ord
    val ofCode = PrimChar.ofCode

    (* The letters that name the characters from 7 to 13. *)
    val letters = "abtnvfr"

    fun threeDigits (base, c) =
      let fun digit unit = ofCode (ord #"0" + ord c div unit mod base)
      in CharVector.fromList [#"\\", digit (base * base), digit base, digit 1] end

    fun show (quoted, other) c =
      if quoted c then "\\" ^ PrimString.str c
      else if PrimChar.isPrint c then PrimString.str c
      else if PrimChar.between (#"\a", #"\r") c then "\\" ^ PrimString.str (PrimString.sub (letters, ord c - 7))
      else other c

    fun unprintableInSml c = if ord c < 32 then "\\^" ^ PrimString.str (ofCode (ord c + 64)) else threeDigits (10, c)
    fun quotedInSml c = c = #"\\" orelse c = #"\""
    fun quotedInC c = quotedInSml c orelse c = #"?" orelse c = #"'"

    (* A character's code, of between `least` and `most` digits. *)
    fun code (base, least, most) getc source =
      let
        fun loop (count, value, source) =
          case if count = most then NONE else Scan.digit base getc source of
            SOME (d, rest) => if value * base + d > 255 then NONE else loop (count + 1, value * base + d, rest)
          | NONE => if count >= least then SOME (ofCode value, source) else NONE
      in
        loop (0, 0, source)
      end

    (* A character that stands for itself. A bare quote would end the literal. *)
    fun plain (c, rest) = if PrimChar.isPrint c andalso c <> #"\"" then SOME (c, rest) else NONE

    fun control getc source =
      case getc source of
        SOME (c, rest) => if PrimChar.between (#"@", #"_") c then SOME (ofCode (ord c - 64), rest) else NONE
      | NONE => NONE

    (* What follows a backslash. `numeric` reads the forms in which the two languages differ. *)
    fun escape (quoted, numeric) getc source =
      case getc source of
        NONE => NONE
      | SOME (#"^", rest) => control getc rest
      | SOME (c, rest) =>
          case CharVector.findi (fn (_, letter) => letter = c) letters of
            SOME (i, _) => SOME (ofCode (7 + i), rest)
          | NONE => if quoted c then SOME (c, rest) else numeric (c, rest, source)
  in
    fun toSml c = show (quotedInSml, unprintableInSml) c
    fun toC c = show (quotedInC, fn c => threeDigits (8, c)) c

    (* The source after a gap, \f...f\, if it starts with one. *)
    fun gap getc source =
      case Option.mapPartial getc (Scan.skipWord "\\" getc source) of
        SOME (c, rest) => if PrimChar.isSpace c then Scan.skipWord "\\" getc (StringCvt.skipWS getc rest) else NONE
      | NONE => NONE

    fun skipGaps getc source = case gap getc source of SOME rest => skipGaps getc rest | NONE => source

    fun scanSml getc source =
      let
        fun numeric (#"u", rest, _) = code (16, 4, 4) getc rest
          | numeric (_, _, start) = code (10, 3, 3) getc start
        val scanned =
          case getc (skipGaps getc source) of
            SOME (#"\\", rest) => escape (quotedInSml, numeric) getc rest
          | SOME (c, rest) => plain (c, rest)
          | NONE => NONE
      in
        Option.map (fn (c, rest) => (c, skipGaps getc rest)) scanned
      end

    fun scanC getc source =
      let
        fun numeric (#"x", rest, _) = code (16, 1, PrimString.maxSize) getc rest
          | numeric (_, _, start) = code (8, 1, 3) getc start
      in
        case getc source of
          SOME (#"\\", rest) => escape (quotedInC, numeric) getc rest
        | SOME (c, rest) => plain (c, rest)
        | NONE => NONE
      end
  end
end
