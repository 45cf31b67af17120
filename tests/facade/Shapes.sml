(* A unit whose types the next one uses. *)
structure Shape = struct
  datatype t = Dot | Box of {width : real, height : real} | Group of t list
  fun area Dot = 0.0
    | area (Box {width, height}) = width * height
    | area (Group parts) = foldl (fn (part, sum) => sum + area part) 0.0 parts
end

structure Stack :> sig
  type 'a t
  val empty : 'a t
  val push : 'a * 'a t -> 'a t
  val toList : 'a t -> 'a list
  val sum : int t -> int
end = struct
  type 'a t = 'a list
  val empty = []
  val push = op ::
  fun toList stack = stack
  val sum = foldl op+ 0
end

val () = print "shapes\n"
