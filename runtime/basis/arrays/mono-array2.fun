functor MonoArray2 (V : MONO_VECTOR) : MONO_ARRAY2 =
struct
  open Array2

  type elem = V.elem
  type vector = V.vector
  type array = elem array
  type region = elem region

  fun convert v = V.tabulate (Vector.length v, fn i => Vector.sub (v, i))
  fun row (a, i) = convert (Array2.row (a, i))
  fun column (a, j) = convert (Array2.column (a, j))
end
