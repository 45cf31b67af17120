(* Integers of up to 64 bits, held sign-extended in an int. *)
functor IntegerOf (val width : int) : INTEGER =
struct
  open PrimInt

  fun fromInt n =
    if width = 64 orelse PrimWord.toInt (PrimWord.signExtend (PrimWord.fromInt n, width)) = n then n
    else raise Overflow

  fun toInt (n : int) = n
  fun fromLarge n = fromInt (IntInf.toInt n)
  val toLarge = IntInf.fromInt

  val least = PrimWord.toInt (PrimWord.shiftLeft (PrimWord.fromInt ~1, Index.- (width, 1)))
  val precision = SOME width
  val minInt = SOME least
  val maxInt = SOME (Index.- (~1, least))

  fun compare (a, b) = if a < b then LESS else if a = b then EQUAL else GREATER
  fun min (a, b) = if a < b then a else b
  fun max (a, b) = if a < b then b else a
  fun sign n = if n < 0 then ~1 else if n = 0 then 0 else 1
  fun sameSign (a, b) = sign a = sign b

  val format = _import "RecModc.Runtime.Library.IntegerText.FormatInt" : int * int -> string

  fun fmt radix n = format (n, Scan.base radix)
  fun toString n = format (n, 10)

  (* The digits add up below zero, where there is room for the least integer. *)
  fun scan radix getc source =
    let
      val base = Scan.base radix
      val (negative, start) = Scan.integerStart radix getc source
    in
      case Scan.digits base (fn (digit, n) => n * base - digit) 0 getc start of
        SOME (n, rest) => SOME (fromInt (if negative then n else ~ n), rest)
      | NONE => NONE
    end

  fun fromString s = StringCvt.scanString (scan StringCvt.DEC) s

  fun a + b = fromInt (PrimInt.+ (a, b))
  fun a - b = fromInt (PrimInt.- (a, b))
  fun a * b = fromInt (PrimInt.* (a, b))
  fun a div b = fromInt (PrimInt.div (a, b))
  fun quot pair = fromInt (PrimInt.quot pair)
  fun ~ n = fromInt (PrimInt.~ n)
  fun abs n = fromInt (PrimInt.abs n)
end
