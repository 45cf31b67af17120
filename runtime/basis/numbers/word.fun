(* Words of up to 64 bits. The type `t` must be a word underneath, and holds the value zero-extended. *)
functor WordOf (eqtype t val width : int) : WORD =
struct
  val wordSize = width
  val mask = PrimWord.shiftRight (PrimWord.fromInt ~1, Index.- (64, width))

  val toLarge = _prim "Identity" : t -> word

  (* Takes a word that is known to fit. *)
  val exactly = _prim "Identity" : word -> t

  fun fromLarge w = exactly (if width = 64 then w else PrimWord.andb (w, mask))
  fun toLargeX w = PrimWord.signExtend (toLarge w, width)

  val toLargeWord = toLarge
  val toLargeWordX = toLargeX
  val fromLargeWord = fromLarge

  fun fromInt n = fromLarge (PrimWord.fromInt n)
  fun toIntX w = PrimWord.toInt (toLargeX w)
  fun toInt w = let val n = PrimWord.toInt (toLarge w) in if width = 64 andalso n < 0 then raise Overflow else n end

  val toLargeInt = _import "RecModc.Runtime.Library.BigInts.OfWord" : t -> IntInf.int
  val lowBits = _import "RecModc.Runtime.Library.BigInts.LowBits" : IntInf.int -> word

  fun toLargeIntX w = IntInf.fromInt (toIntX w)
  fun fromLargeInt n = fromLarge (lowBits n)

  val andb = _prim "WordAnd" : t * t -> t
  val orb = _prim "WordOr" : t * t -> t
  val xorb = _prim "WordXor" : t * t -> t

  fun notb w = xorb (w, exactly mask)

  fun isShort count = count < PrimWord.fromInt width
  fun << (w, count) = fromLarge (if isShort count then PrimWord.shiftLeft (toLarge w, PrimWord.toInt count) else 0w0)
  fun >> (w, count) = exactly (if isShort count then PrimWord.shiftRight (toLarge w, PrimWord.toInt count) else 0w0)

  fun ~>> (w, count) =
    fromLarge (PrimWord.shiftRightSigned (toLargeX w, if isShort count then PrimWord.toInt count else 63))

  val format = _import "RecModc.Runtime.Library.IntegerText.FormatWord" : t * int -> string

  fun fmt radix w = format (w, Scan.base radix)
  fun toString w = format (w, 16)

  fun scan radix getc source =
    let
      val base = PrimWord.fromInt (Scan.base radix)
      fun append (digit, w) =
        let val digit = PrimWord.fromInt digit
        in if digit > mask orelse w > (mask - digit) div base then raise Overflow else w * base + digit end
    in
      case Scan.digits (Scan.base radix) append 0w0 getc (Scan.wordStart radix getc source) of
        SOME (w, rest) => SOME (exactly w, rest)
      | NONE => NONE
    end

  fun fromString s = StringCvt.scanString (scan StringCvt.HEX) s

  fun a + b = fromLarge (PrimWord.+ (toLarge a, toLarge b))
  fun a - b = fromLarge (PrimWord.- (toLarge a, toLarge b))
  fun a * b = fromLarge (PrimWord.* (toLarge a, toLarge b))
  fun ~ w = fromLarge (PrimWord.~ (toLarge w))

  val op div = _prim "WordDiv" : t * t -> t
  val op mod = _prim "WordMod" : t * t -> t
  val op < = _prim "WordLess" : t * t -> bool
  val op <= = _prim "WordLessEqual" : t * t -> bool

  fun a > b = b < a
  fun a >= b = b <= a
  fun compare (a, b) = if a < b then LESS else if a = b then EQUAL else GREATER
  fun min (a, b) = if a < b then a else b
  fun max (a, b) = if a < b then b else a

  type word = t
end
