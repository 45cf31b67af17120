(* The forward declaration may not promise an equality that the definer does not. *)
(* error: signature-mismatch *)
functor CellFn (X : sig structure Cell : sig type t end end) for X.Cell = struct type t = int -> int end
structure World = rec (X : sig structure Cell : sig eqtype t end end) struct
  structure Cell = CellFn (X)
end
