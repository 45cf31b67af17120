(* The sequences, readers and writers of characters. *)
structure TextBase =
struct
  structure Sequences =
  struct
    structure Vector = CharVector
    structure VectorSlice = CharVectorSlice
    structure Array = CharArray
    structure ArraySlice = CharArraySlice
    val someElem : Vector.elem = #"\000"
  end

  structure PrimIO = PrimIO (open Sequences type pos = Position.int val compare = Position.compare)
  open Sequences

  fun fromString (text : string) = text
  fun toString (text : string) = text
  fun fromChar (character : char) = character
  fun toChar (character : char) = character
end

structure TextPrimIO = TextBase.PrimIO
