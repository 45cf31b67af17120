(* Function slots that are defined only as one another raise when called. *)
structure M = rec (X : sig val f : int -> int val g : int -> int end) struct
  val f = X.g
  val g = X.f
end
val () = print ((Int.toString (M.f 1) handle Rec.Undefined _ => "undefined") ^ "\n")
