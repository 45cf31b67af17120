structure PrimWord =
struct
  type word = word

  val op + = _prim "WordAdd" : word * word -> word
  val op - = _prim "WordSubtract" : word * word -> word
  val op * = _prim "WordMultiply" : word * word -> word
  val op div = _prim "WordDiv" : word * word -> word
  val op mod = _prim "WordMod" : word * word -> word
  val op < = _prim "WordLess" : word * word -> bool
  val op <= = _prim "WordLessEqual" : word * word -> bool

  fun a > b = b < a
  fun a >= b = b <= a
  fun ~ w = 0w0 - w

  val andb = _prim "WordAnd" : word * word -> word
  val orb = _prim "WordOr" : word * word -> word
  val xorb = _prim "WordXor" : word * word -> word

  (* The count is from 0 to 63. *)
  val shiftLeft = _prim "WordShiftLeft" : word * int -> word
  val shiftRight = _prim "WordShiftRight" : word * int -> word
  val shiftRightSigned = _prim "WordShiftRightSigned" : word * int -> word

  (* The same 64 bits. *)
  val fromInt = _prim "Identity" : int -> word
  val toInt = _prim "Identity" : word -> int

  (* Copies the highest of the low `width` bits into all the bits above it. *)
  fun signExtend (w, width) =
    let val spare = Index.- (64, width) in shiftRightSigned (shiftLeft (w, spare), spare) end
end
