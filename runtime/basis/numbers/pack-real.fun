(* Packs a real's IEEE bits as a word of the same size. *)
functor PackReal (type real structure Bits : PACK_WORD) : PACK_REAL =
struct
  type real = real

  val bytesPerElem = Bits.bytesPerElem
  val isBigEndian = Bits.isBigEndian
  val single = bytesPerElem = 4

  val toBits = _import "RecModc.Runtime.Library.Reals.ToBits" : real * bool -> word
  val ofBits = _import "RecModc.Runtime.Library.Reals.OfBits" : word * bool -> real

  fun subVec element = ofBits (Bits.subVec element, single)
  fun subArr element = ofBits (Bits.subArr element, single)
  fun update (a, i, x) = Bits.update (a, i, toBits (x, single))
  fun fromBytes v = subVec (v, 0)

  fun toBytes x =
    let val a = Word8Array.array (bytesPerElem, Word8.fromInt 0) in update (a, 0, x); Word8Array.vector a end
end
