local
  structure Chars = Packed (type elem = char type vector = string type array = CharArray.array)
  structure Bytes = Packed (type elem = Word8.word type vector = Word8Vector.vector type array = Word8Array.array)
in
  structure CharVector = Chars.Vector
  structure CharVectorSlice = Chars.VectorSlice
  structure CharArray = Chars.Array
  structure CharArraySlice = Chars.ArraySlice

  structure Word8Vector = Bytes.Vector
  structure Word8VectorSlice = Bytes.VectorSlice
  structure Word8Array = Bytes.Array
  structure Word8ArraySlice = Bytes.ArraySlice
end
