(* structure rec has no variable to pass. *)
(* error: misplaced-definer *)
signature CELL = sig type t end
functor CellFn (X : CELL) for X = struct type t = int end
structure rec Cell : CELL = CellFn (Cell)
