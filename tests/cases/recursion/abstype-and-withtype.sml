(* Every way of declaring a type is seen by the static pass. *)
structure M = rec (X : sig type stack type tree type forest val depth : stack -> int end) struct
  fun report (s : X.stack, f : X.forest) = Int.toString (X.depth s + length f)
  local type item = X.tree in
    abstype stack = Stack of item list with
      fun single t = Stack [t]
      fun depth (Stack items) = length items
    end
  end
  datatype tree = Node of forest withtype forest = tree list
end
val () = print (M.report (M.single (M.Node []), [M.Node [], M.Node []]) ^ "\n")
