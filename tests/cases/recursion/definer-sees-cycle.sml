(* A definer's body sees its own definition, and so the cycle. *)
(* error: type-cycle *)
functor ListFn (X : sig type t end) for X = struct type t = int * X.t option end
