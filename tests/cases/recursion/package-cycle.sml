(* A package type is no guard for a cycle, as packages are compared by matching. *)
(* flags: --rectypes *)
(* error: type-cycle *)
signature OBJECT = rec (X) sig type t = [sig val next : unit -> X.t end] end
