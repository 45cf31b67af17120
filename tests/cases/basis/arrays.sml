(* Vectors, arrays, their slices, and Array2. *)

fun raises expected f = (ignore (f ()); false) handle e => exnName e = exnName expected

fun group name checks =
  let fun mark (ok, (i, wrong)) = (i + 1, if ok then wrong else wrong ^ " " ^ Int.toString i)
  in print (name ^ (case foldl mark (1, "") checks of (_, "") => " ok\n" | (_, wrong) => " wrong:" ^ wrong ^ "\n")) end

val maxInt = valOf Int.maxInt
fun elements a = Array.foldr op :: [] a
fun upTo n = Array.tabulate (n, fn i => i)
fun after change a = (change a : unit; elements a)

val () = group "Vector"
  [raises Size (fn () => Vector.tabulate (~1, fn i => i)),
   raises Size (fn () => Vector.tabulate (Vector.maxLen + 1, fn _ => raise Div)),
   raises Subscript (fn () => Vector.sub (vector [1], 1)), raises Subscript (fn () => Vector.sub (vector [1], ~1)),
   raises Subscript (fn () => Vector.sub (vector [1], 4294967296)),
   raises Subscript (fn () => Vector.update (vector [1], 1, 0)), Vector.update (vector [1, 2], 0, 5) = vector [5, 2],
   Vector.concat [vector [1], vector [], vector [2]] = vector [1, 2],
   Vector.mapi (fn (i, s) => s ^ Int.toString i) (vector ["a", "b"]) = vector ["a0", "b1"],
   Vector.findi (fn (_, x) => x > 1) (vector [1, 5, 6]) = SOME (1, 5),
   Vector.foldri (fn (i, x, rest) => i :: x :: rest) [] (vector [7, 8]) = [0, 7, 1, 8],
   Vector.collate Int.compare (vector [1], vector [1, 0]) = LESS]

val () = group "Array"
  [raises Size (fn () => Array.array (~1, 0)), raises Size (fn () => Array.array (Array.maxLen + 1, 0)),
   raises Subscript (fn () => Array.update (upTo 2, 2, 0)), upTo 1 <> upTo 1, upTo 0 <> upTo 0,
   after (Array.modifyi op +) (upTo 3) = [0, 2, 4],
   after (fn a => Array.copyVec {src = vector [8, 9], dst = a, di = 1}) (upTo 3) = [0, 8, 9],
   raises Subscript (fn () => Array.copy {src = upTo 2, dst = upTo 3, di = 2}),
   raises Subscript (fn () => Array.copy {src = upTo 0, dst = upTo 3, di = 4}),
   let val a = upTo 2 val v = Array.vector a in Array.update (a, 0, 9); v = vector [0, 1] end]

fun shift (start, di) a = ArraySlice.copy {src = ArraySlice.slice (a, start, SOME 3), dst = a, di = di}
val middle = VectorSlice.slice (vector [0, 10, 20, 30], 1, SOME 2)

val () = group "slices"
  [after (shift (0, 1)) (upTo 4) = [0, 0, 1, 2], after (shift (1, 0)) (upTo 4) = [1, 2, 3, 3],
   ArraySlice.isEmpty (ArraySlice.slice (upTo 2, 2, NONE)),
   raises Subscript (fn () => ArraySlice.slice (upTo 2, 3, NONE)),
   raises Subscript (fn () => ArraySlice.slice (upTo 2, 1, SOME maxInt)),
   raises Subscript (fn () => ArraySlice.slice (upTo 2, 1, SOME ~1)),
   raises Subscript (fn () => VectorSlice.sub (middle, 2)),
   raises Subscript (fn () => VectorSlice.subslice (middle, 1, SOME 2)),
   VectorSlice.mapi op + middle = vector [10, 21], VectorSlice.concat [middle, middle] = vector [10, 20, 10, 20],
   #2 (VectorSlice.base (#2 (valOf (VectorSlice.getItem middle)))) = 2,
   after (fn a => ArraySlice.modifyi (fn (i, _) => ~ i) (ArraySlice.slice (a, 2, NONE))) (upTo 4) = [0, 1, 0, ~1]]

fun copied list = let val a = Array.fromList (rev list) in Array.copyVec {src = vector list, dst = a, di = 0}; a end
fun copies list = Vector.concat [Array.vector (copied list), vector list] = vector (list @ list)

(* Polymorphic recursion gives these arrays the uniform layout. *)
structure Nest = rec (X : sig val copies : int -> ''a list -> bool end) struct
  fun copies' depth list = copies list andalso (depth = 0 orelse X.copies (depth - 1) (map (fn x => (x, x)) list))
  val copies = copies'
end

val () = group "copying each layout"
  [copies ["a", "b"], copies [true, false], copies [(1, "a"), (2, "b")], copies [SOME 1, NONE], copies [[1], []],
   copies [(), ()], copies [#"a", #"b"], Real.== (Array.sub (copied [1.5, 2.5], 0), 1.5), Nest.copies 2 [1, 2]]

fun chars s = CharArray.tabulate (size s, fn i => String.sub (s, i))

val () = group "monomorphic"
  [CharVector.update ("abc", 1, #"\255") = "a\255c", CharArray.vector (chars "\000\200") = "\000\200",
   let val a = chars "abcd"
   in CharArraySlice.copy {src = CharArraySlice.slice (a, 0, SOME 3), dst = a, di = 1}; CharArray.vector a = "aabc" end,
   raises Subscript (fn () => CharArray.copyVec {src = "ab", dst = chars "ab", di = 1}),
   raises Size (fn () => Word8Array.array (~1, 0w0)), raises Subscript (fn () => CharArray.sub (chars "a", 1)),
   Word8Vector.foldr op :: [] (Byte.stringToBytes "\001\255") = [0w1, 0w255],
   let val a = Word8Array.array (3, 0w46)
   in
     Byte.packString (a, 1, Substring.extract ("xab", 1, NONE)); Byte.unpackString (Word8ArraySlice.full a) = ".ab"
   end,
   Real.== (RealArray.foldl op + 0.0 (RealArray.array (3, 0.5)), 1.5),
   IntVector.sub (IntVector.map ~ (IntVector.fromList [1, 2]), 1) = ~2]

fun grid () = Array2.fromList [[1, 2, 3], [4, 5, 6], [7, 8, 9]]
fun cells order a = rev (Array2.fold order op :: [] a)
fun square (a, corner) = {base = a, row = corner, col = corner, nrows = SOME 2, ncols = SOME 2}
fun moved (from, to) =
  let val a = grid ()
  in Array2.copy {src = square (a, from), dst = a, dst_row = to, dst_col = to}; cells Array2.RowMajor a end

val () = group "Array2"
  [cells Array2.ColMajor (grid ()) = [1, 4, 7, 2, 5, 8, 3, 6, 9], Array2.column (grid (), 2) = vector [3, 6, 9],
   raises Subscript (fn () => Array2.sub (grid (), 0, 3)), raises Subscript (fn () => Array2.row (grid (), 3)),
   raises Size (fn () => Array2.fromList [[1], []]), raises Size (fn () => Array2.array (~1, 0, 0)),
   Array2.dimensions (Array2.array (0, 5, 0)) = (0, 5),
   moved (0, 1) = [1, 2, 3, 4, 1, 2, 7, 4, 5], moved (1, 0) = [5, 6, 3, 8, 9, 6, 7, 8, 9],
   raises Subscript (fn () => moved (0, 2)), raises Subscript (fn () => moved (2, 0)),
   Array2.foldi Array2.RowMajor (fn (i, j, _, rest) => (i, j) :: rest) [] (square (grid (), 1))
     = [(2, 2), (2, 1), (1, 2), (1, 1)],
   CharArray2.row (CharArray2.array (1, 2, #"x"), 0) = "xx"]
