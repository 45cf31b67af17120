(* An applicative functor might be the identity, so a type built from its own application is a cycle. *)
(* flags: --rectypes *)
(* error: type-cycle *)
functor Wrap E : sig type t end :> sig type t end = struct type t = E.t list end
structure M = rec (X : sig type t end) Wrap (X)
