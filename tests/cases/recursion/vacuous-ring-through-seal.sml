(* The sealed body sees both links. *)
(* error: type-cycle *)
structure rec A :> sig type t end = struct type t = B.u end
and B : sig type u end = struct type u = A.t end
