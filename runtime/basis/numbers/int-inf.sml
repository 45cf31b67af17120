structure IntInf : INT_INF =
struct
  type big = IntInf.int

  val precision = NONE
  val minInt = NONE
  val maxInt = NONE

  val fromInt = _import "RecModc.Runtime.Library.BigInts.OfInt" : int -> big
  val isSmall = _import "RecModc.Runtime.Library.BigInts.IsSmall" : big -> bool
  val lowBits = _import "RecModc.Runtime.Library.BigInts.LowBits" : big -> int
  val sign = _import "RecModc.Runtime.Library.BigInts.Sign" : big -> int

  fun toInt n = if isSmall n then lowBits n else raise Overflow
  fun toLarge (n : big) = n
  fun fromLarge (n : big) = n
  fun sameSign (a, b) = sign a = sign b

  val format = _import "RecModc.Runtime.Library.IntegerText.FormatBig" : big * int -> string
  val parse = _import "RecModc.Runtime.Library.IntegerText.ParseBig" : string * int -> big
  val ~ = _import "RecModc.Runtime.Library.BigInts.Negate" : big -> big

  fun fmt radix n = format (n, Scan.base radix)
  fun toString n = format (n, 10)

  fun scan radix getc source =
    let
      val base = Scan.base radix
      val (negative, start) = Scan.integerStart radix getc source
    in
      case StringCvt.splitl (fn c => Scan.digitValue c < base) getc start of
        ("", _) => NONE
      | (digits, rest) => SOME (if negative then ~ (parse (digits, base)) else parse (digits, base), rest)
    end

  fun fromString s = StringCvt.scanString (scan StringCvt.DEC) s

  val orb = _import "RecModc.Runtime.Library.BigIntBits.Or" : big * big -> big
  val xorb = _import "RecModc.Runtime.Library.BigIntBits.Xor" : big * big -> big
  val andb = _import "RecModc.Runtime.Library.BigIntBits.And" : big * big -> big
  val << = _import "RecModc.Runtime.Library.BigIntBits.ShiftLeft" : big * word -> big
  val ~>> = _import "RecModc.Runtime.Library.BigIntBits.ShiftRight" : big * word -> big
  val highestBit = _import "RecModc.Runtime.Library.BigIntBits.Log2" : big -> int

  fun notb n = xorb (n, fromInt ~1)
  fun log2 n = if sign n <= 0 then raise Domain else highestBit n
  fun abs n = if sign n < 0 then ~ n else n

  val power = _import "RecModc.Runtime.Library.BigInts.Pow" : big * int -> big

  fun pow (n, exponent) =
    if abs n = fromInt 1 then (if exponent mod 2 = 0 then abs n else n)
    else if exponent >= 0 then power (n, exponent)
    else if sign n = 0 then raise Div
    else fromInt 0

  fun dividing (operation : big * big -> big) (a, b) = if sign b = 0 then raise Div else operation (a, b)

  fun quot pair = dividing (_import "RecModc.Runtime.Library.BigInts.Quot" : big * big -> big) pair
  fun rem pair = dividing (_import "RecModc.Runtime.Library.BigInts.Rem" : big * big -> big) pair
  fun a div b = dividing (_import "RecModc.Runtime.Library.BigInts.Div" : big * big -> big) (a, b)
  fun a mod b = dividing (_import "RecModc.Runtime.Library.BigInts.Mod" : big * big -> big) (a, b)

  val op + = _import "RecModc.Runtime.Library.BigInts.Add" : big * big -> big
  val op - = _import "RecModc.Runtime.Library.BigInts.Subtract" : big * big -> big
  val op * = _import "RecModc.Runtime.Library.BigInts.Multiply" : big * big -> big

  fun divMod (a, b) = let val q = a div b in (q, a - q * b) end
  fun quotRem (a, b) = let val q = quot (a, b) in (q, a - q * b) end

  val op < = _import "RecModc.Runtime.Library.BigInts.Less" : big * big -> bool

  fun a > b = b < a
  fun a <= b = not (b < a)
  fun a >= b = not (a < b)
  fun compare (a, b) = if a < b then LESS else if b < a then GREATER else EQUAL
  fun min (a, b) = if a < b then a else b
  fun max (a, b) = if a < b then b else a

  type int = big
end

structure LargeInt : INTEGER = IntInf

_overload int 0 IntInf
