(* The wanted parameter defines a type that the functor leaves abstract. *)
signature PAIRING = functor X : sig type w type t = w list end -> sig type u end
functor F = (functor X : sig type t end => struct type u = X.t * X.t end) : PAIRING
structure R = F (struct type w = int type t = int list end)
val (a, b) : R.u = ([1], [2, 3])
val () = print (Int.toString (length (a @ b)) ^ "\n")
