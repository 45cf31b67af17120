(* With equi-recursive types the definer accepts that cycle, and its clients never see it. *)
(* flags: --rectypes *)
signature CHAIN = sig type t val make : int -> t val sum : t -> int end
functor ChainFn (X : CHAIN) for X = struct
  type t = int * X.t option
  fun make n : t = (n, if n = 0 then NONE else SOME (X.make (n - 1)))
  fun sum ((n, rest) : t) = n + (case rest of NONE => 0 | SOME more => sum more)
end
structure Chain = rec (X : CHAIN) ChainFn (X)
val () = print (Int.toString (Chain.sum (Chain.make 4)) ^ "\n")
