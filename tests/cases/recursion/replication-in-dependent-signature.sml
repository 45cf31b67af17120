(* A specification replicates a datatype that is specified later. *)
structure rec View : sig datatype t = datatype Tree.t val leaves : 'a t -> int end = struct
  datatype t = datatype Tree.t
  fun leaves (Leaf _) = 1
    | leaves (Fork (l, r)) = leaves l + leaves r
end
and Tree : sig datatype 'a t = Leaf of 'a | Fork of 'a t * 'a t end = struct
  datatype 'a t = Leaf of 'a | Fork of 'a t * 'a t
end
val () = print (Int.toString (View.leaves (View.Fork (Tree.Leaf 1, View.Leaf 2))) ^ "\n")
