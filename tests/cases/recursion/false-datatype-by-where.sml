(* The forward declaration cannot vouch for constructors that the type does not have. *)
(* error: signature-mismatch *)
datatype t = C of int
structure M = rec (X : sig datatype u = C of string end where type u = t) struct
  datatype u = datatype X.u
end
