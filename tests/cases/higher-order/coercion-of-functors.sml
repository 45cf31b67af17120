(* A functor is passed where it is given more and asked for less, at another status and polymorphism. *)
functor Source (A : sig val Wrap : int -> int option val id : int -> int end) = struct
  exception Failed of int
  val extra = 0
  fun run n = raise Failed (valOf (A.Wrap (A.id n)))
  fun code (Failed n) = n
    | code _ = extra
end
functor Use (F : functor (A : sig val Wrap : 'a -> 'a option val id : 'a -> 'a val more : string end)
                 -> sig val run : int -> unit val code : exn -> int val Failed : int -> exn end) = struct
  structure R = F (struct val more = "" fun id x = x val Wrap = SOME end)
  val total = R.code (R.Failed 1) + ((R.run 20; 0) handle e => R.code e)
end
structure U = Use (Source)
val () = print (Int.toString U.total ^ "\n")
