structure Real = RealOf (val single = false)
structure Real64 = Real
structure LargeReal = Real
structure Math = Real.Math

structure Real32 :> REAL = RealOf (val single = true)

_overload real 32 Real32
