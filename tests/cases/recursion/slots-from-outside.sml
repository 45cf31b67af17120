(* What was bound before the recursion provides its slot when the body names it; a constructor always does. *)
fun attempt f = print ((Int.toString (f ()) handle Rec.Undefined slot => "no " ^ slot) ^ "\n")
structure Outer = struct val n = 1 end
structure Other = struct val m = 2 end
structure M = rec (X : sig structure A : sig val n : int end val m : int type t val Wrap : int -> t end) struct
  val () = attempt (fn () => X.A.n)
  structure A = Outer
  val () = attempt (fn () => X.A.n)
  val () = attempt (fn () => X.m)
  open Other
  datatype t = Wrap of int
  val () = attempt (fn () => case X.Wrap X.m of Wrap n => n)
end
