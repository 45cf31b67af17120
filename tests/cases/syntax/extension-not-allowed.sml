(* error: syntax *)
fun width (SOME 0 | NONE) = 0
  | width (SOME 1 | SOME 2) = 1
val big = 1_000
val small = 1 (*) a line comment
