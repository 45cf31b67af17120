(* A sealed type is the argument of an applicative functor: inside the seal, Box (X.A) and Box (Num) agree. *)
signature ELEM = sig type t end
functor Box E : ELEM :> sig type box val put : E.t -> box val get : box -> E.t end = struct
  type box = E.t list
  fun put x = [x]
  fun get b = hd b
end
structure Num = struct type t = int end
structure M = rec (X : sig structure A : sig type t val show : t -> string end end) struct
  structure Outside = Box (X.A)
  structure A :> sig type t val show : t -> string val boxed : Outside.box end = struct
    type t = int
    structure Inside = Box (Num)
    val show = Int.toString
    val boxed = Inside.put 12
  end
end
val () = print (M.A.show (M.Outside.get M.A.boxed) ^ "\n")
