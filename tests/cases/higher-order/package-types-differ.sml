(* Package types are equal only when each signature matches the other. *)
(* error: type-mismatch *)
val wide = [structure struct val a = 1 val b = 2 end as sig val a : int val b : int end]
structure Narrow as sig val a : int end = wide
