structure PrimReal =
struct
  type real = real

  val op + = _prim "RealAdd" : real * real -> real
  val op - = _prim "RealSubtract" : real * real -> real
  val op * = _prim "RealMultiply" : real * real -> real
  val op / = _prim "RealDivide" : real * real -> real
  val ~ = _prim "RealNegate" : real -> real
  val abs = _import "RecModc.Runtime.Library.Reals.Abs" : real -> real
  val op < = _prim "RealLess" : real * real -> bool
  val op <= = _prim "RealLessEqual" : real * real -> bool
  val equal = _prim "RealEqual" : real * real -> bool

  fun a > b = b < a
  fun a >= b = b <= a
end
