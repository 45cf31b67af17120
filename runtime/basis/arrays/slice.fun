(* What vector slices and array slices have in common. *)
functor Slice (S : SEQUENCE) =
struct
  (* The sequence, a start and a length. *)
  type 'a slice = 'a S.seq * int * int

  local
    open Index

    structure Elements =
    struct
      type 'a seq = 'a slice
      type 'a elem = 'a S.elem

      fun length ((_, _, n) : 'a slice) = n
      fun sub ((s, start, _) : 'a slice, i) = S.sub (s, start + i)
    end

    structure Loops = Traverse (Elements)
  in
    open Loops

    val length = Elements.length

    fun sub (slice, i) = if below (i, length slice) then Elements.sub (slice, i) else raise Subscript
    fun base (slice : 'a slice) = slice
    fun isEmpty slice = length slice = 0
    fun full (s : 'a S.seq) : 'a slice = (s, 0, S.length s)

    fun subslice ((s, start, n) : 'a slice, i, count) : 'a slice =
      let val count = Option.getOpt (count, n - i) in checkRange (i, count, n); (s, start + i, count) end

    fun slice (s, i, count) = subslice (full s, i, count)

    fun getItem ((s, start, n) : 'a slice) : ('a S.elem * 'a slice) option =
      if n = 0 then NONE else SOME (S.sub (s, start), (s, start + 1, n - 1))
  end
end
