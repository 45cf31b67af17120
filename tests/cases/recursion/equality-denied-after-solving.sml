(* error: signature-mismatch *)
signature KEYED = rec (X) sig
  structure Map : sig eqtype key end where type key = X.Key.t
  structure Key : sig datatype t = Key of int -> int end
end
