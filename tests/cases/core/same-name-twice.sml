(* error: type-mismatch *)
datatype t = Old
val old = Old
datatype t = New
val both = [old, New]
