(* warning: type-never-defined *)
structure rec Void :> sig type t val none : t list end = struct
  type t = Void.t
  val none = []
end
val () = print (Int.toString (length Void.none) ^ "\n")
