(* The argument of an applicative functor may be one itself, and a transparent match keeps its types. *)
signature ELEM = sig type t val x : t end
signature LIFT = functor E : ELEM -> ELEM
functor Twice F : LIFT = functor E : ELEM => F (F (E))
functor Listed E : ELEM = struct type item = E.t type t = item list val x = [E.x] end
functor Narrowed = Listed : LIFT
structure Num = struct type t = int val x = 4 end
structure A = Twice (Narrowed) (Num)
functor Hide F : LIFT :> ELEM = F (Num)
structure P = Hide (Listed)
structure Q = Hide (Narrowed)
val () = print (Int.toString (hd (hd A.x) + length [P.x, Q.x]) ^ "\n")
