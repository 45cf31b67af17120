functor VectorSliceOf (V : VECTOR_STORAGE) =
struct
  local
    structure Common = Slice (V)
    structure Whole = VectorOf (V)
  in
    open Common

    fun vector ((v, start, n) : 'a slice) =
      if n = V.length v then v
      else let val buffer = V.allocate n in V.copy (v, start, n, buffer, 0); V.freeze buffer end

    fun concat slices = Whole.concatRanges base slices
    fun mapi f ((v, start, n) : 'a slice) = Whole.tabulate (n, fn i => f (i, V.sub (v, Index.+ (start, i))))
    fun map f slice = mapi (fn (_, x) => f x) slice
  end
end
