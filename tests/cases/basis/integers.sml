(* Int, the fixed widths, IntInf, and the words. *)

fun raises expected f = (ignore (f ()); false) handle e => exnName e = exnName expected

fun group name checks =
  let fun mark (ok, (i, wrong)) = (i + 1, if ok then wrong else wrong ^ " " ^ Int.toString i)
  in print (name ^ (case foldl mark (1, "") checks of (_, "") => " ok\n" | (_, wrong) => " wrong:" ^ wrong ^ "\n")) end

open StringCvt

val (least, greatest) = (valOf Int.minInt, valOf Int.maxInt)
fun scan scanner text = Option.map (fn (n, rest) => (n, implode rest)) (scanner List.getItem (explode text))

val () = group "Int arithmetic"
  [[7 div ~2, 7 mod ~2, Int.quot (7, ~2), Int.rem (7, ~2), ~7 div 2, ~7 mod 2] = [~4, ~1, ~3, 1, ~4, 1],
   raises Overflow (fn () => greatest + 1), raises Overflow (fn () => ~ least), raises Overflow (fn () => abs least),
   raises Overflow (fn () => least div ~1), raises Overflow (fn () => Int.quot (least, ~1)), least mod ~1 = 0,
   Int.rem (least, ~1) = 0, raises Div (fn () => 1 mod 0), not (Int.sameSign (0, 1)), Int.precision = SOME 64]

val () = group "Int text"
  [Int.toString least = "~9223372036854775808", Int.fromString "-9223372036854775808" = SOME least,
   raises Overflow (fn () => Int.fromString "9223372036854775808"),
   map (fn radix => Int.fmt radix ~255) [BIN, OCT, HEX] = ["~11111111", "~377", "~FF"],
   map Int.fromString [" +12x", "~", "- 1", ""] = [SOME 12, NONE, NONE, NONE],
   map (scan (Int.scan HEX)) ["~0XfFg", "0xg"] = [SOME (~255, "g"), SOME (0, "xg")],
   scan (Int.scan BIN) "102" = SOME (2, "2")]

val () = group "narrow integers"
  [Int8.minInt = SOME ~128, Int32.maxInt = SOME 2147483647, Int31.maxInt = SOME 1073741823,
   raises Overflow (fn () => 127 + 1 : Int8.int), raises Overflow (fn () => ~128 div ~1 : Int8.int),
   raises Overflow (fn () => 65536 * 32768 : Int32.int), raises Overflow (fn () => Int16.fromInt 32768),
   raises Overflow (fn () => Int32.fromString "2147483648"), Int32.fromString "~2147483648" = Int32.minInt,
   raises Overflow (fn () => Int32.fromLarge 4294967296), Int8.toString ~128 = "~128"]

fun twoTo n = IntInf.pow (2, n)
val big = twoTo 100

val () = group "IntInf around 64 bits"
  [Int.toLarge greatest + 1 = twoTo 63, Int.toLarge least - 1 = ~9223372036854775809, ~ (Int.toLarge least) = twoTo 63,
   twoTo 63 - 1 = Int.toLarge greatest, Int.fromLarge (~ (twoTo 63)) = least, twoTo 32 * twoTo 31 = twoTo 63,
   raises Overflow (fn () => Int.fromLarge (twoTo 63)), Int.toLarge least div ~1 = twoTo 63, big - big = 0,
   ~ big < 0, 0 < big, (case big of 1267650600228229401496703205376 => true | _ => false), [big] = [twoTo 100]]

val () = group "IntInf operations"
  [IntInf.divMod (~ big - 1, twoTo 99) = (~3, twoTo 99 - 1), IntInf.quotRem (~ big - 1, twoTo 99) = (~2, ~1),
   1 mod ~ big = 1 - big, raises Div (fn () => big div 0), raises Div (fn () => IntInf.pow (0, ~1)),
   map IntInf.pow [(0, 0), (2, ~1), (~1, ~3), (1, ~5), (~3, 3)] = [1, 0, ~1, 1, ~27],
   map IntInf.log2 [1, big - 1, big] = [0, 99, 100], raises Domain (fn () => IntInf.log2 0),
   IntInf.andb (~1, big) = big, IntInf.orb (~ big, 1) = 1 - big, IntInf.notb big = ~ big - 1,
   IntInf.<< (1, 0w63) = twoTo 63, IntInf.<< (~3, 0w100) = ~3 * big, IntInf.~>> (~ big - 1, 0w100) = ~2,
   IntInf.~>> (~5, 0w64) = ~1]

val () = group "IntInf text"
  [IntInf.toString (~ big) = "~1267650600228229401496703205376", IntInf.fmt HEX (twoTo 67) = "80000000000000000",
   IntInf.fmt OCT (twoTo 66 - 1) = "7777777777777777777777",
   List.all (fn radix => scanString (IntInf.scan radix) (IntInf.fmt radix (1 - big)) = SOME (1 - big))
     [BIN, OCT, DEC, HEX],
   IntInf.fromString "00000000000000000000012" = SOME 12, IntInf.fromString "~" = NONE]

val () = group "words"
  [0w0 - 0w1 = 0wxFFFFFFFFFFFFFFFF, 0wxFFFFFFFFFFFFFFFF > 0w1, 0wxFFFFFFFFFFFFFFFF div 0w2 = 0wx7FFFFFFFFFFFFFFF,
   raises Overflow (fn () => Word.toInt 0wx8000000000000000), Word.toLargeInt (Word.notb 0w0) = twoTo 64 - 1,
   Word.fromLargeInt (~ big - 1) = Word.notb 0w0, Word.<< (0w1, 0w64) = 0w0,
   0w200 + 0w100 = (0w44 : Word8.word), Word8.toIntX 0w128 = ~128, Word8.fromInt ~1 = 0w255, Word8.~ 0w1 = 0w255,
   Word8.~>> (0w128, 0w3) = 0w240, Word8.~>> (0w128, 0w200) = 0w255, Word8.<< (0w129, 0w1) = 0w2,
   Word32.>> (0wxFFFFFFFF, 0w32) = 0w0, Word32.toLargeX 0wx80000000 = 0wxFFFFFFFF80000000,
   Word31.notb 0w0 = 0wx7FFFFFFF, raises Div (fn () => 0w1 mod (0w0 : Word32.word))]

val () = group "word text"
  [Word.toString 0wxabc = "ABC", Word.fmt DEC (Word.notb 0w0) = "18446744073709551615",
   map Word.fromString ["0wx1f", "0X1f", "1f", "0w1", "~1"] = [SOME 0w31, SOME 0w31, SOME 0w31, SOME 0w0, NONE],
   map (scan (Word.scan DEC)) ["0w12", "0wx1", "0W1"] = [SOME (0w12, ""), SOME (0w0, "wx1"), SOME (0w0, "W1")],
   raises Overflow (fn () => Word8.fromString "100"), raises Overflow (fn () => Word.fromString "10000000000000000")]

val bytes = Word8Vector.fromList [0wx80, 0w1, 0w2, 0w3, 0w4]

val () = group "PackWord"
  [PackWord32Big.subVec (bytes, 0) = 0wx80010203, PackWord32Little.subVec (bytes, 0) = 0wx03020180,
   PackWord16Big.subVecX (bytes, 0) = 0wxFFFFFFFFFFFF8001, raises Subscript (fn () => PackWord16Big.subVec (bytes, 2)),
   raises Subscript (fn () => PackWord32Big.subVec (bytes, greatest)),
   let val a = Word8Array.array (4, 0w0)
   in PackWord16Little.update (a, 1, 0wx12345); Word8Array.foldr op :: [] a = [0w0, 0w0, 0wx45, 0wx23] end]
