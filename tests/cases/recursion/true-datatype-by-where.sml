(* A constraint that agrees with the datatype leaves it free to replicate. *)
datatype t = C of int | D
structure M = rec (X : sig datatype u = D | C of int end where type u = t) struct
  datatype u = datatype X.u
end
val () = print (case C 3 of M.C n => Int.toString n ^ "\n" | M.D => "D\n")
