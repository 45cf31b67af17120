(* A forward-declared functor can be sealed too. *)
(* error: type-mismatch *)
structure M = rec (X : sig functor F : functor (E : sig end) -> sig type t val x : t end end) struct
  functor F = seal functor (E : sig end) => struct type t = int val x = 1 end
end
structure R = M.F ()
val n : int = R.x
