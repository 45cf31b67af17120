(* error: syntax *)
val s = “hello world”
val t = "abc
val u = "C:\windows"
val café = 1
val x = 1.
(* open (* nested *)
val y = 2
