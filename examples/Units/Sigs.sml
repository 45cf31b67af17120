(* All that the two functors know of each other. Main.sml ties them together. *)

type env = (string * int) list

signature LANGUAGE = rec (X) sig
  structure Expr : sig
    type t
    val number : int -> t
    val variable : string -> t
    val times : t * t -> t
    val letIn : X.Bind.t * t -> t
    val eval : env -> t -> int
  end

  structure Bind : sig
    type t
    val value : string * X.Expr.t -> t
    val extend : env -> t -> env
  end
end
