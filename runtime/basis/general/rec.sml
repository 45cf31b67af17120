structure Rec =
struct
  (* A component of a recursive structure was used before its binding had run. The string is its path. *)
  exception Undefined = Primitive.Undefined
end
