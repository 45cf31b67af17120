(* error: type-mismatch *)
fun twice x = 2 * x
val n = twice 1 2
