structure Vector : VECTOR =
struct
  structure Operations = VectorOf (VectorStorage)
  open Operations
  type 'a vector = 'a vector
end

structure VectorSlice :> VECTOR_SLICE = VectorSliceOf (VectorStorage)
