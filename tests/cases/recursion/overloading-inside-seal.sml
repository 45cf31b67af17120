(* Literals, operators and flexible records work at a sealed type's own name, inside it. *)
structure rec Point :> sig type t val make : Size.t -> t val width : t -> Size.t end = struct
  type t = {width : Size.t, label : string}
  fun make size : Point.t = {width = size, label = "p"}
  fun width (p : Point.t) = #width p
end
and Size :> sig type t val unit : unit -> t val show : t -> string end = struct
  type t = real
  fun unit () : Size.t = 1.5
  fun show size = Int.toString (round (Point.width (Point.make size) * 4.0 + Size.unit () - 1.5))
end
val () = print (Size.show (Size.unit ()) ^ "\n")
