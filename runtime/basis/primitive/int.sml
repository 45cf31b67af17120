structure PrimInt =
struct
  type int = int

  val op + = _prim "IntAdd" : int * int -> int
  val op - = _prim "IntSubtract" : int * int -> int
  val op * = _prim "IntMultiply" : int * int -> int
  val op div = _prim "IntDiv" : int * int -> int
  val op mod = _prim "IntMod" : int * int -> int
  val quot = _prim "IntQuot" : int * int -> int
  val rem = _prim "IntRem" : int * int -> int
  val ~ = _prim "IntNegate" : int -> int
  val op < = _prim "IntLess" : int * int -> bool
  val op <= = _prim "IntLessEqual" : int * int -> bool

  fun a > b = b < a
  fun a >= b = b <= a
  fun abs n = if n < 0 then ~ n else n
end

(* Arithmetic on indices and lengths, which are too small to overflow. *)
structure Index =
struct
  val op + = _prim "WordAdd" : int * int -> int
  val op - = _prim "WordSubtract" : int * int -> int
  val op * = _prim "WordMultiply" : int * int -> int

  (* 0 <= i < limit, and 0 <= i <= limit, each in one comparison. The limit is not negative. *)
  val below = _prim "WordLess" : int * int -> bool
  val atMost = _prim "WordLessEqual" : int * int -> bool

  (* Raises Subscript unless `count` elements from `start` on lie in a sequence of this length. *)
  fun checkRange (start, count, length) =
    if atMost (start, length) andalso atMost (count, length - start) then () else raise Subscript
end
