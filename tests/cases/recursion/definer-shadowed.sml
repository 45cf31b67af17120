(* A later binding of the component would define the type a second time. *)
(* error: misplaced-definer *)
signature WORLD = sig structure Cell : sig type t val make : unit -> t end end
functor CellFn (X : WORLD) for X.Cell = struct type t = int fun make () = 7 end
structure World = rec (X : WORLD) struct
  structure Cell = CellFn (X)
  val forged : string = Cell.make ()
  structure Cell = struct type t = string fun make () = "" end
end
