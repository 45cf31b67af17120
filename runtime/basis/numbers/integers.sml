structure Int = IntegerOf (val width = 64)
structure Int64 = Int
structure FixedInt = Int
structure Position = Int

structure Int8 :> INTEGER = IntegerOf (val width = 8)
structure Int16 :> INTEGER = IntegerOf (val width = 16)
structure Int32 :> INTEGER = IntegerOf (val width = 32)

_overload int 8 Int8
_overload int 16 Int16
_overload int 32 Int32
