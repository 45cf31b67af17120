(* The generative version makes a new type, so there is no cycle to see. *)
functor Wrap (E : sig type t val size : t -> int end) :> sig
  type t
  val make : E.t list -> t
  val size : t -> int
end = struct
  type t = E.t list
  fun make items = items
  fun size items = foldl (fn (item, n) => n + E.size item) 1 items
end
structure M = rec (X : sig type t val size : t -> int end) Wrap (X)
val () = print (Int.toString (M.size (M.make [M.make [], M.make [M.make []]])) ^ "\n")
