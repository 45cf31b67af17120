(* The sequences of an element that fits in a byte. A vector must be a string, and an array a byte array. *)
functor Packed (type elem type vector eqtype array) =
struct
  local
    structure Vectors =
    struct
      type 'a seq = vector
      type 'a buffer = vector

      val maxLen = PrimString.maxSize
      val length = _prim "StringLength" : vector -> int
      val sub = _prim "StringGet" : vector * int -> elem
      val allocate = _import "RecModc.Runtime.Library.StringBuffers.Allocate" : int -> vector
      val set = _import "RecModc.Runtime.Library.StringBuffers.Set" : vector * int * elem -> unit
      val copy = _import "RecModc.Runtime.Library.StringBuffers.Copy" : vector * int * int * vector * int -> unit
      val freeze = _import "RecModc.Runtime.Library.StringBuffers.Freeze" : vector -> vector

      type 'a elem = elem
    end

    structure Arrays =
    struct
      type 'a seq = array

      val maxLen = PrimString.maxSize
      val length = _prim "BytesLength" : array -> int
      val sub = _prim "BytesGet" : array * int -> elem
      val update = _prim "BytesSet" : array * int * elem -> unit
      val allocate = _import "RecModc.Runtime.Library.ByteArrays.Allocate" : int -> array
      val copy = _import "RecModc.Runtime.Library.ByteArrays.Copy" : array * int * int * array * int -> unit
      val copyVector =
        _import "RecModc.Runtime.Library.ByteArrays.CopyString" : vector * int * int * array * int -> unit
      val toVector = _import "RecModc.Runtime.Library.ByteArrays.Extract" : array * int * int -> vector
      val vectorLength = Vectors.length

      type 'a elem = elem
      type 'a vector = vector
    end

    structure Types = struct type elem = elem type vector = vector type array = array end
  in
    structure Vector : MONO_VECTOR = struct structure Operations = VectorOf (Vectors) open Operations Types end
    structure Array : MONO_ARRAY = struct structure Operations = ArrayOf (Arrays) open Operations Types end

    structure VectorSlice :> MONO_VECTOR_SLICE where type elem = elem where type vector = vector =
    struct
      structure Operations = VectorSliceOf (Vectors)
      open Operations Types
      type slice = unit slice
    end

    structure ArraySlice :> MONO_ARRAY_SLICE
      where type elem = elem
      where type vector = vector
      where type array = array
      where type vector_slice = VectorSlice.slice =
    struct
      structure Operations =
        ArraySliceOf (structure A = Arrays type 'a vector_slice = VectorSlice.slice val vectorBase = VectorSlice.base)
      open Operations Types
      type slice = unit slice
      type vector_slice = VectorSlice.slice
    end
  end
end
