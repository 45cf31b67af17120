(* error: type-escape *)
functor Fresh (E : sig end) = struct datatype t = T end
type t = R.t where R = Fresh (struct end)
