(* error: type-mismatch *)
fun f (x : 'a) = x + 1
