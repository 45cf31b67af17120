(* error: unbound *)
signature EMPTY = sig end
structure Copy = EMPTY
val library = List
val zero = Int.int
datatype tree = Leaf | Node of tree * tree
fun left (Nod (first, _)) = first
fun depth Leaf = 0 | depth Node (_, _) = 1
val numbers : list int = []
