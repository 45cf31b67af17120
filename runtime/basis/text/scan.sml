(* The pieces that the `scan` functions are made of. Each takes a reader of characters and a source. *)
structure Scan =
struct
  fun base StringCvt.BIN = 2
    | base StringCvt.OCT = 8
    | base StringCvt.DEC = 10
    | base StringCvt.HEX = 16

  (* The source after this lower-case word, which may be written in either case. *)
  fun skipWord word getc source =
    let
      fun loop (i, source) =
        if i = PrimString.size word then SOME source
        else
          case getc source of
            SOME (c, rest) => if PrimChar.toLower c = PrimString.sub (word, i) then loop (i + 1, rest) else NONE
          | NONE => NONE
    in
      loop (0, source)
    end

  (* The value of the first of these words that the source starts with. *)
  fun keyword [] _ _ = NONE
    | keyword ((word, value) :: others) getc source =
        case skipWord word getc source of
          SOME rest => SOME (value, rest)
        | NONE => keyword others getc source

  (* Whether an optional sign is negative, and what follows it. *)
  fun sign getc source =
    case getc source of
      SOME (#"~", rest) => (true, rest)
    | SOME (#"-", rest) => (true, rest)
    | SOME (#"+", rest) => (false, rest)
    | _ => (false, source)

  (* Too large for any base if the character is no digit. *)
  fun digitValue c =
    if PrimChar.between (#"0", #"9") c then Index.- (PrimChar.ord c, 48)
    else if PrimChar.between (#"a", #"f") (PrimChar.toLower c) then Index.- (PrimChar.ord (PrimChar.toLower c), 87)
    else 16

  fun digit base getc source =
    case getc source of
      SOME (c, rest) => let val d = digitValue c in if d < base then SOME (d, rest) else NONE end
    | NONE => NONE

  (* Folds over one digit or more. *)
  fun digits base f init getc source =
    let
      fun loop (acc, source, any) =
        case digit base getc source of
          SOME (d, rest) => loop (f (d, acc), rest, true)
        | NONE => if any then SOME (acc, source) else NONE
    in
      loop (init, source, false)
    end

  (* Skips one of the prefixes, if a digit follows it: "0x" alone is a zero and then a letter. *)
  fun skipPrefix _ [] _ source = source
    | skipPrefix base (prefix :: others) getc source =
        case Option.mapPartial (Option.filter (Option.isSome o digit base getc)) (prefix getc source) of
          SOME rest => rest
        | NONE => skipPrefix base others getc source

  (* The sign of an integer, and the source at its digits. *)
  fun integerStart radix getc source =
    let val (negative, rest) = sign getc (StringCvt.skipWS getc source)
    in (negative, if radix = StringCvt.HEX then skipPrefix 16 [skipWord "0x"] getc rest else rest) end

  (* The source at the digits of a word. The x of a prefix may be a capital, but the w may not. *)
  fun wordStart radix getc source =
    let
      fun zeroW getc source =
        case Option.mapPartial getc (skipWord "0" getc source) of
          SOME (#"w", rest) => SOME rest
        | _ => NONE
      fun zeroWX getc source = Option.mapPartial (skipWord "x" getc) (zeroW getc source)
      val prefixes = if radix = StringCvt.HEX then [zeroWX, skipWord "0x"] else [zeroW]
    in
      skipPrefix (base radix) prefixes getc (StringCvt.skipWS getc source)
    end
end
