signature COUNTER = sig type t val next : unit -> t val show : t -> string end
structure Counter :> COUNTER = struct
  type t = int
  val last = (print "counter\n"; ref 0)
  fun next () = (last := !last + 1; !last)
  val show = Int.toString
end
functor Twice (C : COUNTER) = struct fun next () = (C.next (); C.next ()) end
