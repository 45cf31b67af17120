functor VectorOf (V : VECTOR_STORAGE) =
struct
  local
    open Index
    structure Loops = Traverse (V)
  in
    open Loops

    val maxLen = V.maxLen
    val length = V.length
    val sub = V.sub

    fun tabulate (n, f) =
      let
        val buffer = V.allocate n
        fun fill i = if i < n then (V.set (buffer, i, f i); fill (i + 1)) else V.freeze buffer
      in
        fill 0
      end

    fun fromList list =
      let
        val buffer = V.allocate (List.length list)
        fun fill (_, []) = V.freeze buffer
          | fill (i, x :: rest) = (V.set (buffer, i, x); fill (i + 1, rest))
      in
        fill (0, list)
      end

    fun update (v, i, x) =
      let
        val n = length v
        val buffer = if below (i, n) then V.allocate n else raise Subscript
      in
        V.copy (v, 0, n, buffer, 0); V.set (buffer, i, x); V.freeze buffer
      end

    (* Joins the ranges that `range` finds in the parts. *)
    fun concatRanges range parts =
      let
        fun add (part, total) = let val (_, _, n) = range part in total + n end
        val buffer = V.allocate (List.foldl add 0 parts)
        fun fill (_, []) = V.freeze buffer
          | fill (i, part :: rest) =
              let val (v, start, n) = range part in V.copy (v, start, n, buffer, i); fill (i + n, rest) end
      in
        fill (0, parts)
      end

    fun concat vectors = concatRanges (fn v => (v, 0, length v)) vectors
    fun mapi f v = tabulate (length v, fn i => f (i, sub (v, i)))
    fun map f v = tabulate (length v, fn i => f (sub (v, i)))
  end
end
