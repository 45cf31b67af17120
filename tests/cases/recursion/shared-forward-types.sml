(* Of two shared forward types, either may give the definition. *)
signature TWO = sig structure A : sig type t end structure B : sig type t end sharing A = B end
structure First = rec (X : TWO) struct
  structure A = struct type t = X.B.t end
  structure B = struct type t = int end
end
structure Second = rec (X : TWO) struct
  structure A = struct type t = int end
  structure B = struct type t = X.A.t end
end
val () = print (Int.toString ((1 : First.A.t) + (2 : Second.B.t)) ^ "\n")
