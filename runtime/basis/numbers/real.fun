(* IEEE reals in single or double precision. A single is held in a double, and rounded after each operation. *)
functor RealOf (val single : bool) : REAL =
struct
  type real = real

  val toSingle = _import "RecModc.Runtime.Library.Reals.ToSingle" : real -> real
  fun narrow x = if single then toSingle x else x

  structure Math = MathOf (val narrow = narrow)

  val radix = 2
  val precision = if single then 24 else 53
  val maxFinite = if single then 3.4028234663852886E38 else 1.7976931348623157E308
  val minNormalPos = if single then 1.1754943508222875E~38 else 2.2250738585072014E~308
  val minPos = if single then 1.401298464324817E~45 else 4.9406564584124654E~324
  val posInf = 1.0 / 0.0
  val negInf = ~1.0 / 0.0

  (* Comparing and classifying *)

  val == = PrimReal.equal
  val signBit = _import "RecModc.Runtime.Library.Reals.SignBit" : real -> bool
  val copySign = _import "RecModc.Runtime.Library.Reals.CopySign" : real * real -> real

  fun != pair = not (== pair)
  fun isNan x = != (x, x)
  fun isFinite x = abs x <= maxFinite
  fun isNormal x = isFinite x andalso abs x >= minNormalPos
  fun unordered (a, b) = isNan a orelse isNan b
  fun ?= (a : real, b) = not (a < b orelse b < a)
  fun sameSign (a, b) = signBit a = signBit b
  fun sign x = if x > 0.0 then 1 else if x < 0.0 then ~1 else if isNan x then raise Domain else 0
  fun min (a, b) = if a < b orelse isNan b then a else b
  fun max (a, b) = if a > b orelse isNan b then a else b
  fun checkFloat x = if isFinite x then x else if isNan x then raise Div else raise Overflow

  fun compare (a, b) =
    if a < b then LESS else if a > b then GREATER else if == (a, b) then EQUAL else raise IEEEReal.Unordered

  fun compareReal (a, b) =
    if a < b then IEEEReal.LESS
    else if a > b then IEEEReal.GREATER
    else if == (a, b) then IEEEReal.EQUAL
    else IEEEReal.UNORDERED

  fun class x =
    if isNormal x then IEEEReal.NORMAL
    else if == (x, 0.0) then IEEEReal.ZERO
    else if isFinite x then IEEEReal.SUBNORMAL
    else if isNan x then IEEEReal.NAN
    else IEEEReal.INF

  (* Taking apart *)

  val realFloor = _import "RecModc.Runtime.Library.Reals.Floor" : real -> real
  val realCeil = _import "RecModc.Runtime.Library.Reals.Ceiling" : real -> real
  val realTrunc = _import "RecModc.Runtime.Library.Reals.Truncate" : real -> real
  val realRound = _import "RecModc.Runtime.Library.Reals.Round" : real -> real
  val rem = _import "RecModc.Runtime.Library.Reals.Remainder" : real * real -> real
  val exponentOf = _import "RecModc.Runtime.Library.Reals.Exponent" : real -> int
  val scale = _import "RecModc.Runtime.Library.Reals.Scale" : real * int -> real
  val neighbour = _import "RecModc.Runtime.Library.Reals.Neighbour" : real * bool * bool -> real

  fun toManExp x = let val exp = exponentOf x in {man = scale (x, ~ exp), exp = exp} end
  fun fromManExp {man, exp} = narrow (scale (man, exp))

  fun split x =
    let val whole = realTrunc x in {whole = whole, frac = copySign (if == (whole, x) then 0.0 else x - whole, x)} end

  fun realMod x = #frac (split x)

  fun nextAfter (x, target) =
    if isNan target then target
    else if == (x, target) orelse not (isFinite x) then x
    else neighbour (x, x < target, single)

  (* Converting *)

  fun roundTo IEEEReal.TO_NEAREST x = realRound x
    | roundTo IEEEReal.TO_NEGINF x = realFloor x
    | roundTo IEEEReal.TO_POSINF x = realCeil x
    | roundTo IEEEReal.TO_ZERO x = realTrunc x

  val wholeToInt = _import "RecModc.Runtime.Library.Reals.ToInt" : real -> int
  val wholeToLargeInt = _import "RecModc.Runtime.Library.BigIntReals.OfReal" : real -> IntInf.int
  val largeIntToReal = _import "RecModc.Runtime.Library.BigIntReals.ToReal" : IntInf.int * bool -> real
  val intToDouble = _prim "IntToReal" : int -> real
  val intToSingle = _import "RecModc.Runtime.Library.Reals.IntToSingle" : int -> real

  fun outOfRange x = if isNan x then raise Domain else raise Overflow
  fun checked x = if x >= ~9223372036854775808.0 andalso x < 9223372036854775808.0 then wholeToInt x else outOfRange x

  fun floor x = checked (realFloor x)
  fun ceil x = checked (realCeil x)
  fun trunc x = checked x
  fun round x = checked (realRound x)
  fun toInt mode x = checked (roundTo mode x)
  fun toLargeInt mode x = if isFinite x then wholeToLargeInt (roundTo mode x) else outOfRange x
  fun fromInt n = if single then intToSingle n else intToDouble n
  fun fromLargeInt n = largeIntToReal (n, single)
  fun toLarge (x : real) = x

  fun fromLarge mode x =
    let
      val nearest = narrow x
      val wrongSide =
        case mode of
          IEEEReal.TO_NEAREST => false
        | IEEEReal.TO_NEGINF => nearest > x
        | IEEEReal.TO_POSINF => nearest < x
        | IEEEReal.TO_ZERO => abs nearest > abs x
    in
      if wrongSide then neighbour (nearest, nearest < x, single) else nearest
    end

  (* Text *)

  val shortestDigits = _import "RecModc.Runtime.Library.RealText.ShortestDigits" : real * bool -> string
  val shortestExponent = _import "RecModc.Runtime.Library.RealText.ShortestExponent" : real * bool -> int
  val parse = _import "RecModc.Runtime.Library.RealText.Parse" : string * int * bool -> real
  val scientific = _import "RecModc.Runtime.Library.RealText.Scientific" : real * int -> string
  val fixed = _import "RecModc.Runtime.Library.RealText.Fixed" : real * int -> string
  val general = _import "RecModc.Runtime.Library.RealText.General" : real * int -> string

  fun toDecimal x =
    let
      fun digit c = Char.ord c - Char.ord #"0"
      val (digits, exp) =
        if isFinite x andalso != (x, 0.0) then
          (List.map digit (String.explode (shortestDigits (x, single))), shortestExponent (x, single))
        else ([], 0)
    in
      {class = class x, sign = signBit x, digits = digits, exp = exp}
    end

  fun ofDecimal {class, sign, digits, exp} =
    let
      fun digit d = Char.chr (Char.ord #"0" + d)
      val magnitude =
        case class of
          IEEEReal.NAN => posInf - posInf
        | IEEEReal.INF => posInf
        | IEEEReal.ZERO => 0.0
        | _ => parse (String.implode (List.map digit digits), exp, single)
    in
      copySign (magnitude, if sign then ~1.0 else 1.0)
    end

  fun fromDecimal (decimal : IEEEReal.decimal_approx) =
    if List.all (fn d => Index.below (d, 10)) (#digits decimal) then SOME (ofDecimal decimal) else NONE

  fun scan getc source = Option.map (fn (decimal, rest) => (ofDecimal decimal, rest)) (IEEEReal.scan getc source)
  fun fromString s = StringCvt.scanString scan s

  (* The most that .NET will format. *)
  val maxDigits = 999999998

  (* A bad precision raises Size before the real is given. *)
  fun withDigits (format, digits, least) =
    if digits < least orelse digits > maxDigits then raise Size else fn x => format (x, digits)

  fun fmt (StringCvt.SCI digits) = withDigits (scientific, Option.getOpt (digits, 6), 0)
    | fmt (StringCvt.FIX digits) = withDigits (fixed, Option.getOpt (digits, 6), 0)
    | fmt (StringCvt.GEN digits) = withDigits (general, Int.min (Option.getOpt (digits, 12), maxDigits), 1)
    | fmt StringCvt.EXACT = fn x => if isNan x then "nan" else IEEEReal.toString (toDecimal x)

  fun toString x = general (x, 12)

  (* Arithmetic comes last, so that the operators above are those of doubles. *)

  val fused = _import "RecModc.Runtime.Library.Reals.MultiplyAdd" : real * real * real * bool -> real

  fun *+ (a, b, c) = fused (a, b, c, single)
  fun *- (a, b, c) = fused (a, b, ~ c, single)
  fun a + b = narrow (PrimReal.+ (a, b))
  fun a - b = narrow (PrimReal.- (a, b))
  fun a * b = narrow (PrimReal.* (a, b))
  fun a / b = narrow (PrimReal./ (a, b))

  val ~ = PrimReal.~
  val abs = PrimReal.abs
  val op < = PrimReal.<
  val op <= = PrimReal.<=
  val op > = PrimReal.>
  val op >= = PrimReal.>=
end
