(* error: syntax *)
signature SHAPE = sig
  val sides : int

structure Square = struct val sides = 4 end
structure Triangle = struct val sides = 3 end
val total = Square.sides + Triangle.sides
