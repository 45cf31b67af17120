(* An unpacking provides a forward type and its slots. *)
signature CODE = sig type t val zero : t val next : t -> t val show : t -> string end
fun code step = [structure struct type t = int val zero = 0 fun next n = n + step val show = Int.toString end as CODE]
structure M = rec (X : sig structure C : CODE end) struct
  fun third () = X.C.next (X.C.next X.C.zero)
  structure C as CODE = code 7
end
val () = print (M.C.show (M.third ()) ^ "\n")
