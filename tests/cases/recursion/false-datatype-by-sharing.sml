(* Nor can two different datatypes be made one. *)
(* error: signature-mismatch *)
structure M = rec (X : sig datatype a = A of int datatype b = B of string sharing type a = b end) struct
  datatype a = datatype X.a
  datatype b = datatype X.b
end
