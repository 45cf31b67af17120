(* The forward declaration has already defined the type. *)
(* error: misplaced-definer *)
signature CELL = sig type t val make : unit -> t end
functor CellFn (X : sig structure Cell : CELL end) for X.Cell = struct type t = int fun make () = 7 end
structure World = rec (X : sig structure Cell : CELL where type t = string end) struct
  structure Cell = CellFn (X)
end
