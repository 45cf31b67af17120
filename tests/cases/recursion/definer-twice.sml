(* Two definers of one part. *)
(* error: misplaced-definer *)
signature WORLD = sig structure Cell : sig type t val make : unit -> t end end
functor Number (X : WORLD) for X.Cell = struct type t = int fun make () = 7 end
functor Text (X : WORLD) for X.Cell = struct type t = string fun make () = "" end
structure World = rec (X : WORLD) struct
  structure Cell = Number (X)
  structure Cell = Text (X)
end
