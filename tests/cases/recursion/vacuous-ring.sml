(* error: type-cycle *)
structure M = rec (X : sig type a type b end) struct type a = X.b type b = X.a end
