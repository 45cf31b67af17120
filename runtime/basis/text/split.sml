(* Cuts a range of a string at delimiters. `part` makes a result from a start and a count. *)
structure Split =
struct
  local
    open Index

    fun split keepEmpty part isDelimiter (s, start, count) =
      let
        val limit = start + count
        fun loop (first, i) =
          if i < limit andalso not (isDelimiter (PrimString.sub (s, i))) then loop (first, i + 1)
          else if i = limit then (if keepEmpty orelse i > first then [part (first, i - first)] else [])
          else if keepEmpty orelse i > first then part (first, i - first) :: loop (i + 1, i + 1)
          else loop (i + 1, i + 1)
      in
        loop (start, start)
      end
  in
    fun fields part isDelimiter range = split true part isDelimiter range
    fun tokens part isDelimiter range = split false part isDelimiter range
  end
end
