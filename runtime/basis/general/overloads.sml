(* The overloaded operators at the default types. Each other type joins its class where it is defined. *)
_overload int 64 PrimInt
_overload word 64 PrimWord
_overload real 64 PrimReal
_overload char 8 PrimChar
_overload string 8 PrimString
