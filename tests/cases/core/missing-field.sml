(* error: type-mismatch *)
fun area {width, height} = width * height : int
val a = area {width = 1, heigth = 2}
