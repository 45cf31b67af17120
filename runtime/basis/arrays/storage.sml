(* How polymorphic vectors and arrays are stored. *)
local
  open Index

  (* The length of the longest .NET array. *)
  val maxLen = 2147483591

  val allocate = _prim "ArrayAllocate" : int -> 'a array
  val update = _prim "ArraySet" : 'a array * int * 'a -> unit
  val freeze = _prim "ArrayFreeze" : 'a array -> 'a vector

  fun copyUp sub (source, start, n, target, at) =
    let fun loop i = if i < n then (update (target, at + i, sub (source, start + i)); loop (i + 1)) else ()
    in loop 0 end
in
  structure VectorStorage =
  struct
    type 'a seq = 'a vector
    type 'a elem = 'a
    type 'a buffer = 'a array

    val maxLen = maxLen
    val length = _prim "VectorLength" : 'a vector -> int
    val sub = _prim "VectorGet" : 'a vector * int -> 'a
    val allocate = allocate
    val set = update
    val freeze = freeze

    fun copy ranges = copyUp sub ranges
  end

  structure ArrayStorage =
  struct
    type 'a seq = 'a array
    type 'a elem = 'a
    type 'a vector = 'a vector

    val maxLen = maxLen
    val length = _prim "ArrayLength" : 'a array -> int
    val sub = _prim "ArrayGet" : 'a array * int -> 'a
    val allocate = allocate
    val update = update
    val copyVector = VectorStorage.copy
    val vectorLength = VectorStorage.length

    fun copy (ranges as (source, start, n, target, at)) =
      let fun down i = if i >= 0 then (update (target, at + i, sub (source, start + i)); down (i - 1)) else ()
      in if at <= start then copyUp sub ranges else down (n - 1) end

    fun toVector (a, start, n) = let val buffer = allocate n in copyUp sub (a, start, n, buffer, 0); freeze buffer end
  end
end
