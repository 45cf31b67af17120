(* Only a transparent ascription may wrap a definer. *)
(* error: misplaced-definer *)
signature CELL = sig type t val make : unit -> t end
functor CellFn (X : sig structure Cell : CELL end) for X.Cell = struct type t = int fun make () = 7 end
structure World = rec (X : sig structure Cell : CELL end) struct
  structure Cell :> CELL = CellFn (X)
end
