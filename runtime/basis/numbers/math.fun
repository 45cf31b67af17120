(* Computes in double precision, and then rounds to the format with `narrow`. *)
functor MathOf (val narrow : real -> real) : MATH =
struct
  type real = real

  val pi = narrow 3.141592653589793
  val e = narrow 2.718281828459045

  fun sqrt x = narrow ((_import "RecModc.Runtime.Library.RealMath.Sqrt" : real -> real) x)
  fun sin x = narrow ((_import "RecModc.Runtime.Library.RealMath.Sin" : real -> real) x)
  fun cos x = narrow ((_import "RecModc.Runtime.Library.RealMath.Cos" : real -> real) x)
  fun tan x = narrow ((_import "RecModc.Runtime.Library.RealMath.Tan" : real -> real) x)
  fun asin x = narrow ((_import "RecModc.Runtime.Library.RealMath.Asin" : real -> real) x)
  fun acos x = narrow ((_import "RecModc.Runtime.Library.RealMath.Acos" : real -> real) x)
  fun atan x = narrow ((_import "RecModc.Runtime.Library.RealMath.Atan" : real -> real) x)
  fun atan2 pair = narrow ((_import "RecModc.Runtime.Library.RealMath.Atan2" : real * real -> real) pair)
  fun exp x = narrow ((_import "RecModc.Runtime.Library.RealMath.Exp" : real -> real) x)
  fun pow pair = narrow ((_import "RecModc.Runtime.Library.RealMath.Pow" : real * real -> real) pair)
  fun ln x = narrow ((_import "RecModc.Runtime.Library.RealMath.Ln" : real -> real) x)
  fun log10 x = narrow ((_import "RecModc.Runtime.Library.RealMath.Log10" : real -> real) x)
  fun sinh x = narrow ((_import "RecModc.Runtime.Library.RealMath.Sinh" : real -> real) x)
  fun cosh x = narrow ((_import "RecModc.Runtime.Library.RealMath.Cosh" : real -> real) x)
  fun tanh x = narrow ((_import "RecModc.Runtime.Library.RealMath.Tanh" : real -> real) x)
end
