(* A hidden declaration defines no component. *)
(* error: no-forward-signature *)
structure M = rec (X : sig structure A : sig end end) struct
  local structure A = seal struct end in structure A = A end
end
