structure Byte : BYTE =
struct
  val byteToChar = _prim "Identity" : Word8.word -> char
  val charToByte = _prim "Identity" : char -> Word8.word
  val bytesToString = _prim "Identity" : Word8Vector.vector -> string
  val stringToBytes = _prim "Identity" : string -> Word8Vector.vector

  fun unpackStringVec slice = bytesToString (Word8VectorSlice.vector slice)
  fun unpackString slice = bytesToString (Word8ArraySlice.vector slice)

  fun packString (bytes, at, ss) =
    let val (s, start, n) = Substring.base ss
    in Word8ArraySlice.copyVec {src = Word8VectorSlice.slice (stringToBytes s, start, SOME n), dst = bytes, di = at} end
end
