(* The two types that the definer defines differently would be one. *)
(* error: misplaced-definer *)
signature TWO = sig type a type b end
functor TwoFn (X : sig structure Two : TWO end) for X.Two = struct type a = int type b = string end
structure World = rec (X : sig structure Two : TWO sharing type Two.a = Two.b end) struct
  structure Two = TwoFn (X)
end
