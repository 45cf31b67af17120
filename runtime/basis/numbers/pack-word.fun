functor PackWord (val bytesPerElem : int val isBigEndian : bool) : PACK_WORD =
struct
  open Index

  val bytesPerElem = bytesPerElem
  val isBigEndian = isBigEndian

  fun firstByte (i, length) = if below (i, length div bytesPerElem) then i * bytesPerElem else raise Subscript

  (* Where in the word an element's kth byte belongs. *)
  fun shift k = 8 * (if isBigEndian then bytesPerElem - 1 - k else k)

  fun read (sub, bytes, first) =
    let
      fun loop (k, w) =
        if k = bytesPerElem then w
        else loop (k + 1, Word.orb (w, PrimWord.shiftLeft (Word8.toLarge (sub (bytes, first + k)), shift k)))
    in
      loop (0, 0w0)
    end

  fun subVec (v, i) = read (Word8Vector.sub, v, firstByte (i, Word8Vector.length v))
  fun subArr (a, i) = read (Word8Array.sub, a, firstByte (i, Word8Array.length a))
  fun subVecX element = PrimWord.signExtend (subVec element, 8 * bytesPerElem)
  fun subArrX element = PrimWord.signExtend (subArr element, 8 * bytesPerElem)

  fun update (a, i, w) =
    let
      val first = firstByte (i, Word8Array.length a)
      fun loop k =
        if k = bytesPerElem then ()
        else (Word8Array.update (a, first + k, Word8.fromLarge (PrimWord.shiftRight (w, shift k))); loop (k + 1))
    in
      loop 0
    end
end
