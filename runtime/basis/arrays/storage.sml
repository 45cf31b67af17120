(* How polymorphic vectors and arrays are stored. *)
local
  (* The length of the longest .NET array. *)
  val maxLen = 2147483591

  val allocate = _prim "ArrayAllocate" : int -> 'a array
  val update = _prim "ArraySet" : 'a array * int * 'a -> unit
  val freeze = _prim "ArrayFreeze" : 'a array -> 'a vector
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
    val copy = _prim "VectorCopy" : 'a vector * int * int * 'a array * int -> unit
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
    val copy = _prim "ArrayCopy" : 'a array * int * int * 'a array * int -> unit

    fun toVector (a, start, n) = let val buffer = allocate n in copy (a, start, n, buffer, 0); freeze buffer end
  end
end
