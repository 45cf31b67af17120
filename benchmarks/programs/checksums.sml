(* Stresses word arithmetic, byte arrays, refs and while loops: CRC-32, Adler-32, a stream cipher and bit counting. *)

infix 5 << >> <<<
infix 4 andb orb xorb
val (op <<, op >>, op andb, op orb, op xorb) = (Word32.<<, Word32.>>, Word32.andb, Word32.orb, Word32.xorb)
fun w <<< n = w << n orb w >> (0w32 - n)

val widen = Word32.fromLarge o Word8.toLarge
val narrow = Word8.fromLarge o Word32.toLarge

fun repeat 0 _ x = x
  | repeat n f x = repeat (n - 1) f (f x)

val crcTable =
  Vector.tabulate (256, fn n =>
    repeat 8 (fn c => if (c andb 0w1) = 0w1 then 0wxEDB88320 xorb c >> 0w1 else c >> 0w1) (Word32.fromInt n))

fun crc bytes =
  Word32.notb (Word8Array.foldl
    (fn (byte, c) => Vector.sub (crcTable, Word32.toInt ((c xorb widen byte) andb 0wxFF)) xorb c >> 0w8)
    0wxFFFFFFFF bytes)

fun adler bytes =
  let
    val (low, high, i) = (ref 0w1, ref 0w0, ref 0)
  in
    while !i < Word8Array.length bytes do
      ( low := (!low + widen (Word8Array.sub (bytes, !i))) mod 0w65521
      ; high := (!high + !low) mod 0w65521
      ; i := !i + 1 );
    !high << 0w16 orb !low
  end

(* An add-rotate-xor generator, whose output is mixed into the bytes. *)
fun quarterRound (a, b, c, d) =
  let
    fun step (x, y, z, n) = let val sum = x + y in (sum, (z xorb sum) <<< n) end
    val (a, d) = step (a, b, d, 0w16)
    val (c, b) = step (c, d, b, 0w12)
    val (a, d) = step (a, b, d, 0w8)
    val (c, b) = step (c, d, b, 0w7)
  in
    (a, b, c, d)
  end

fun encipher (key, bytes) =
  let val state = ref (key, 0wx3320646E, 0wx79622D32, 0wx6B206574)
  in
    Word8Array.modify (fn byte => (state := quarterRound (!state); Word8.xorb (byte, narrow (#1 (!state))))) bytes
  end

fun ones bytes =
  let fun count (0w0, n) = n | count (w, n) = count (Word8.andb (w, w - 0w1), n + 1)
  in Word8Array.foldl count 0 bytes end

fun main () =
  let
    val bytes = Word8Array.tabulate (1000000, fn i => Word8.fromInt (i * i div 7))
    fun round (sum, bits) = (encipher (sum, bytes); (sum + crc bytes xorb adler bytes, bits + ones bytes))
    val (sum, bits) = repeat 25 round (0w1, 0)
  in
    print (Word32.toString sum ^ " " ^ Int.toString bits ^ "\n")
  end
