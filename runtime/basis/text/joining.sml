(* Builds a string from pieces without making a list of them. *)
structure Joining =
struct
  local
    open Index

    val size = PrimString.size
    val allocate = _import "RecModc.Runtime.Library.StringBuffers.Allocate" : int -> string
    val copy = _import "RecModc.Runtime.Library.StringBuffers.Copy" : string * int * int * string * int -> unit
    val freeze = _import "RecModc.Runtime.Library.StringBuffers.Freeze" : string -> string

    fun put (piece, buffer, at) = (copy (piece, 0, size piece, buffer, at); at + size piece)

    (* A buffer with the same first `used` characters, and room for `needed`. *)
    fun grow (buffer, used, needed) =
      let val larger = allocate (if needed * 2 <= PrimString.maxSize then needed * 2 else needed)
      in copy (buffer, 0, used, larger, 0); larger end
  in
    fun translate f (s, start, count) =
      let
        fun loop (i, buffer, used) =
          if i < count then
            let
              val piece = f (PrimString.sub (s, start + i))
              val needed = used + size piece
              val buffer = if needed <= size buffer then buffer else grow (buffer, used, needed)
            in
              loop (i + 1, buffer, put (piece, buffer, used))
            end
          else PrimString.extract (freeze buffer, 0, used)
      in
        loop (0, allocate count, 0)
      end

    fun concatWith _ [] = ""
      | concatWith separator (first :: others) =
          let
            val buffer = allocate (List.foldl (fn (s, total) => total + size separator + size s) (size first) others)
            fun add (s, at) = put (s, buffer, put (separator, buffer, at))
          in
            List.foldl add (put (first, buffer, 0)) others; freeze buffer
          end
  end
end
