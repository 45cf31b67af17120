(* error: not-canonical *)
datatype t = C of int
structure M = rec (X : sig datatype u = C of string end where type u = t) canonical
