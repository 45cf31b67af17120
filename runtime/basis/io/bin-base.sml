(* The sequences, readers and writers of bytes. *)
structure BinBase =
struct
  structure Sequences =
  struct
    structure Vector = Word8Vector
    structure VectorSlice = Word8VectorSlice
    structure Array = Word8Array
    structure ArraySlice = Word8ArraySlice
    val someElem : Vector.elem = 0w0
  end

  structure PrimIO = PrimIO (open Sequences type pos = Position.int val compare = Position.compare)
  open Sequences

  val fromString = Byte.stringToBytes
  val toString = Byte.bytesToString
  val fromChar = Byte.charToByte
  val toChar = Byte.byteToChar
end

structure BinPrimIO = BinBase.PrimIO
