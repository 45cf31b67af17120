(* The context gives the fields; the function stays polymorphic in their types. *)
val () =
  let fun first r = #1 r in print (first ("a", 1) ^ Int.toString (first (2, "b")) ^ "\n") end
fun name {name, ...} = name
fun shout r = name r ^ "!"
val () = print (shout {name = "a", age = 1} ^ "\n");
val () = print (shout {name = "b", age = "old"} ^ Int.toString (name {name = 3, age = ()}) ^ "\n")
structure Pair : sig val left : 'a * 'b -> 'a end = struct fun left r = #1 r end
val () = print (Pair.left ("c\n", 0))
