(* Monomorphic sequences that are the polymorphic ones, whose elements the compiler unboxes already. *)
functor Mono (type elem) =
struct
  local
    structure Types =
    struct
      type elem = elem
      type vector = elem vector
      type array = elem array
      type vector_slice = elem VectorSlice.slice
    end
  in
    structure Vector : MONO_VECTOR = struct open Vector Types end
    structure Array : MONO_ARRAY = struct open Array Types end
    structure VectorSlice : MONO_VECTOR_SLICE = struct open VectorSlice Types type slice = vector_slice end
    structure ArraySlice : MONO_ARRAY_SLICE = struct open ArraySlice Types type slice = elem slice end
    structure Array2 = MonoArray2 (Vector)
  end
end
