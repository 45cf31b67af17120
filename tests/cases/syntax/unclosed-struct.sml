(* error: syntax *)
structure Shapes = struct
  structure Square = struct
    val sides = 4
  end
