structure IEEEReal : IEEE_REAL =
struct
  exception Unordered

  datatype real_order = LESS | EQUAL | GREATER | UNORDERED
  datatype float_class = NAN | INF | ZERO | NORMAL | SUBNORMAL
  datatype rounding_mode = TO_NEAREST | TO_NEGINF | TO_POSINF | TO_ZERO

  type decimal_approx = {class : float_class, sign : bool, digits : int list, exp : int}

  fun getRoundingMode () = TO_NEAREST

  fun setRoundingMode TO_NEAREST = ()
    | setRoundingMode _ = raise Fail "IEEEReal.setRoundingMode: .NET arithmetic always rounds to nearest"

  fun toString {class, sign, digits, exp} =
    let
      val magnitude =
        case class of
          NAN => ["nan"]
        | INF => ["inf"]
        | ZERO => ["0.0"]
        | _ => "0." :: List.@ (List.map Int.toString digits, if exp = 0 then [] else ["E", Int.toString exp])
    in
      String.concat (if sign then "~" :: magnitude else magnitude)
    end

  fun dropZeros (0 :: digits) = dropZeros digits
    | dropZeros digits = digits

  (* Far beyond any real: an exponent stops growing here instead of overflowing, and gives an infinity or a zero. *)
  val exponentLimit = 100000000000000000

  fun exponent getc source =
    let
      fun signed (negative, start) =
        Option.map (fn (n, rest) => (if negative then ~ n else n, rest))
          (Scan.digits 10 (fn (digit, n) => Int.min (n * 10 + digit, exponentLimit)) 0 getc start)
    in
      Option.getOpt (Option.mapPartial (signed o Scan.sign getc) (Scan.skipWord "e" getc source), (0, source))
    end

  (* All the digits in reverse, and how many of them follow the point. *)
  fun mantissa getc source =
    let
      val (whole, afterWhole) = Option.getOpt (Scan.digits 10 op :: [] getc source, ([], source))
    in
      case Option.mapPartial (Scan.digits 10 op :: whole getc) (Scan.skipWord "." getc afterWhole) of
        SOME (all, rest) => SOME (all, List.length all - List.length whole, rest)
      | NONE => if List.null whole then NONE else SOME (whole, 0, afterWhole)
    end

  fun scan getc source =
    let
      val (sign, start) = Scan.sign getc (StringCvt.skipWS getc source)
      fun special (class, rest) = ({class = class, sign = sign, digits = [], exp = 0}, rest)
      fun finite (reversed, decimals, afterDigits) =
        let
          val (power, rest) = exponent getc afterDigits
          val significant = dropZeros (List.rev reversed)
          val digits = List.rev (dropZeros (List.rev significant))
        in
          if List.null digits orelse power = ~ exponentLimit then special (ZERO, rest)
          else if power = exponentLimit then special (INF, rest)
          else ({class = NORMAL, sign = sign, digits = digits, exp = List.length significant - decimals + power}, rest)
        end
    in
      case mantissa getc start of
        SOME scanned => SOME (finite scanned)
      | NONE => Option.map special (Scan.keyword [("infinity", INF), ("inf", INF), ("nan", NAN)] getc start)
    end

  fun fromString s = StringCvt.scanString scan s
end
