structure Array : ARRAY =
struct
  structure Operations = ArrayOf (ArrayStorage)
  open Operations
  type 'a array = 'a array
  type 'a vector = 'a vector
end

structure ArraySlice :> ARRAY_SLICE =
  ArraySliceOf
    (structure A = ArrayStorage type 'a vector_slice = 'a VectorSlice.slice val vectorBase = VectorSlice.base)
