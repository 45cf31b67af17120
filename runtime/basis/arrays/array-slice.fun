functor ArraySliceOf
  (structure A : ARRAY_STORAGE
   type 'a vector_slice
   val vectorBase : 'a vector_slice -> 'a A.vector * int * int) =
struct
  local
    open Index
    structure Common = Slice (A)
  in
    open Common

    fun update ((a, start, n) : 'a slice, i, x) = if below (i, n) then A.update (a, start + i, x) else raise Subscript
    fun vector slice = A.toVector slice

    fun copy {src = (a, start, n) : 'a slice, dst, di} =
      (checkRange (di, n, A.length dst); A.copy (a, start, n, dst, di))

    fun copyVec {src, dst, di} =
      let val (v, start, n) = vectorBase src
      in checkRange (di, n, A.length dst); A.copyVector (v, start, n, dst, di) end

    fun modifyi f (slice as (a, start, _)) = appi (fn (i, x) => A.update (a, start + i, f (i, x))) slice
    fun modify f slice = modifyi (fn (_, x) => f x) slice
  end
end
