(* Types of a forward-declared applicative functor are used before the functor is defined. *)
signature ELEM = sig type t end
structure Num = struct type t = int end
structure M = rec (X : sig
  functor Pair : functor E : ELEM -> sig type pair val both : E.t -> pair val first : pair -> E.t end
end) struct
  type numbers = P.pair where P = X.Pair (Num)
  fun twin n : numbers = let structure P = X.Pair (Num) in P.both n end
  functor Pair E : ELEM = struct
    datatype pair = Pair of E.t * E.t
    fun both x = Pair (x, x)
    fun first (Pair (x, _)) = x
  end
end
structure P = M.Pair (Num)
val () = print (Int.toString (P.first (M.twin 8)) ^ "\n")
