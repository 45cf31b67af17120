(* Lists that are always empty: the code that would overwrite their cells has no class of cell to name. *)
fun report same = print (Bool.toString same ^ "\n")
fun nothing n : int list = if n > 0 then (report true; nothing (n - 1)) else []

fun copy [] = []
  | copy (x :: rest) = x :: copy rest

val () = report (null (copy (nothing 1)))
val () = report (null (copy (copy (nothing 0))))
val () = report (rev (nothing 0) = rev (nothing 0))
val () = report (List.take (nothing 0, 0) = [] handle Subscript => false)
val () = report ((List.take (nothing 0, 1); false) handle Subscript => true)
