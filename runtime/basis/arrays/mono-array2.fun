functor MonoArray2 (V : MONO_VECTOR) :> MONO_ARRAY2 where type elem = V.elem where type vector = V.vector =
struct
  open Grid

  type elem = V.elem
  type vector = V.vector
  type array = elem array
  type region = elem region

  fun convert v = V.tabulate (Vector.length v, fn i => Vector.sub (v, i))
  fun row (a, i) = convert (Grid.row (a, i))
  fun column (a, j) = convert (Grid.column (a, j))
end
