(* The context gives the fields; the function stays polymorphic in their types. *)
val () =
  let fun first r = #1 r in print (first ("a", 1) ^ Int.toString (first (2, "b")) ^ "\n") end
