(* The vectors, arrays and slices of one element type, which the I/O functors are built on. *)
signature IO_SEQUENCES =
sig
  structure Vector : MONO_VECTOR
  structure VectorSlice : MONO_VECTOR_SLICE
  structure Array : MONO_ARRAY
  structure ArraySlice : MONO_ARRAY_SLICE
  sharing type Vector.elem = VectorSlice.elem = Array.elem = ArraySlice.elem
  sharing type Vector.vector = VectorSlice.vector = Array.vector = ArraySlice.vector
  sharing type VectorSlice.slice = ArraySlice.vector_slice
  sharing type Array.array = ArraySlice.array

  val someElem : Vector.elem
end
