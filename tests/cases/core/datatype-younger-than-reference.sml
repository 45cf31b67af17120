(* error: type-escape *)
val r = ref []
datatype t = T
val () = r := [T]
