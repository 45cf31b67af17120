functor ArrayOf (A : ARRAY_STORAGE) =
struct
  local
    open Index
    structure Loops = Traverse (A)
  in
    open Loops

    val maxLen = A.maxLen
    val length = A.length
    val sub = A.sub
    val update = A.update

    fun tabulate (n, f) =
      let
        val a = A.allocate n
        fun fill i = if i < n then (update (a, i, f i); fill (i + 1)) else a
      in
        fill 0
      end

    fun array (n, x) = tabulate (n, fn _ => x)

    fun fromList list =
      let
        val a = A.allocate (List.length list)
        fun fill (_, []) = a
          | fill (i, x :: rest) = (update (a, i, x); fill (i + 1, rest))
      in
        fill (0, list)
      end

    fun vector a = A.toVector (a, 0, length a)
    fun copy {src, dst, di} = (checkRange (di, length src, length dst); A.copy (src, 0, length src, dst, di))

    fun copyVec {src, dst, di} =
      let val n = A.vectorLength src in checkRange (di, n, length dst); A.copyVector (src, 0, n, dst, di) end

    fun modifyi f a = appi (fn (i, x) => update (a, i, f (i, x))) a
    fun modify f a = appi (fn (i, x) => update (a, i, f x)) a
  end
end
