(* The stream layer, over readers and writers that the program supplies. *)
structure S = TextIO.StreamIO
structure P = TextPrimIO

fun show name f = print (name ^ ": " ^ (f () handle IO.Io {name, cause, ...} => name ^ " " ^ exnName cause) ^ "\n")
fun quote text = "\"" ^ String.toString text ^ "\""
fun words items = String.concatWith " " items

fun reader (readVec, readArrNB, block) =
  P.RD { name = "reader", chunkSize = 8, readVec = readVec, readArr = NONE, readVecNB = NONE, readArrNB = readArrNB
       , block = block, canInput = NONE, avail = fn () => NONE
       , getPos = NONE, setPos = NONE, endPos = NONE, verifyPos = NONE, close = ignore, ioDesc = NONE }

val reads = ref 0
fun scripted chunks =
  let
    val left = ref chunks
    fun readVec _ = (reads := !reads + 1; case !left of [] => "" | chunk :: rest => (left := rest; chunk))
  in
    reads := 0;
    S.mkInstream (reader (SOME readVec, NONE, NONE), "")
  end

fun repeat (count, read) stream =
  let val (text, rest) = read stream
  in if count = 1 then quote text else words [quote text, repeat (count - 1, read) rest]
  end

fun twoEnds () = scripted ["ab", "c", "", "de"]
val () = show "input" (fn () => repeat (5, S.input) (twoEnds ()))
val () = show "inputAll" (fn () => repeat (3, S.inputAll) (twoEnds ()))
val () = show "inputN up to an end" (fn () => repeat (3, fn s => S.inputN (s, 3)) (twoEnds ()))
val () = show "inputN past an end" (fn () => repeat (2, fn s => S.inputN (s, 4)) (twoEnds ()))
val () = show "inputLine" (fn () => repeat (2, valOf o S.inputLine) (scripted ["a", "b\nc", "d"]))
val () = show "imperative input1 passes an end" (fn () =>
  let val stream = TextIO.mkInstream (twoEnds ())
  in implode (List.tabulate (6, fn _ => getOpt (TextIO.input1 stream, #"-")))
  end)
val () = show "the reader is asked once" (fn () =>
  let val stream = scripted []
  in words [Bool.toString (S.endOfStream stream andalso S.endOfStream stream), Int.toString (!reads)]
  end)
val () = show "closing keeps what was read" (fn () =>
  let val stream = twoEnds () in ignore (S.input stream); S.closeIn stream; repeat (2, S.input) stream end)
val () = show "getReader" (fn () =>
  let val (_, stream) = S.inputN (twoEnds (), 1) in #2 (S.getReader stream) end)
val () = show "getReader twice" (fn () => let val s = twoEnds () in ignore (S.getReader s); #2 (S.getReader s) end)
val () = show "no positions" (fn () => (ignore (S.filePosIn (twoEnds ())); "found"))
val () = show "no polling" (fn () => (ignore (S.canInput (twoEnds (), 1)); "polled"))
val () = show "a failing reader" (fn () =>
  #1 (S.input (S.mkInstream (reader (SOME (fn _ => raise Overflow), NONE, NONE), ""))))
val () = show "initial contents" (fn () => #1 (S.inputAll (S.mkInstream (P.openVector "cd", "ab"))))
val () = show "null reader" (fn () => Bool.toString (S.endOfStream (S.mkInstream (P.nullRd (), ""))))

val () = show "augmented reader" (fn () =>
  let
    val isReady = ref false
    fun readArrNB slice = if !isReady then (CharArraySlice.update (slice, 0, #"z"); SOME 1) else NONE
    val stream = S.mkInstream (P.augmentReader (reader (NONE, SOME readArrNB, SOME (fn () => isReady := true))), "")
  in
    words [Bool.toString (isSome (S.canInput (stream, 1))), #1 (S.inputN (stream, 3))]
  end)

(* This writer takes three characters at a time. *)
fun recording (mode, record, close) =
  let
    fun writeVec slice =
      let val count = Int.min (3, CharVectorSlice.length slice)
      in record (CharVectorSlice.vector (CharVectorSlice.subslice (slice, 0, SOME count))); count
      end
  in
    S.mkOutstream
      ( P.WR { name = "writer", chunkSize = 8, writeVec = SOME writeVec, writeArr = NONE, writeVecNB = NONE
             , writeArrNB = NONE, block = NONE, canOutput = NONE
             , getPos = NONE, setPos = NONE, endPos = NONE, verifyPos = NONE, close = close, ioDesc = NONE }
      , mode )
  end

fun writing name mode steps =
  show name (fn () =>
    let
      val written = ref ""
      val stream = recording (mode, fn text => written := !written ^ text, fn () => written := !written ^ "$")
    in
      words (map (fn step => (step stream; quote (!written))) steps)
    end)

fun put text stream = S.output (stream, text)
fun put1 character stream = S.output1 (stream, character)

val () = writing "unbuffered" IO.NO_BUF [put "abcde", put1 #"f"]
val () = writing "by the line" IO.LINE_BUF [put "ab", put1 #"\n", put "c\n"]
val () = writing "by the block" IO.BLOCK_BUF [put "ab\n", S.flushOut, put "0123456789", S.closeOut, S.closeOut]
val () = writing "change of mode" IO.BLOCK_BUF
  [put "a\n", fn s => S.setBufferMode (s, IO.LINE_BUF), fn s => S.setBufferMode (s, IO.NO_BUF)]
val () = writing "getWriter" IO.BLOCK_BUF [put "ab", ignore o S.getWriter, S.flushOut, S.closeOut]
val () = writing "terminated" IO.BLOCK_BUF [ignore o S.getWriter, put "a"]
val () = writing "no output positions" IO.BLOCK_BUF [ignore o S.getPosOut]

val () = show "a failed flush loses and repeats nothing" (fn () =>
  let
    val (written, calls) = (ref "", ref 0)
    fun record text = (calls := !calls + 1; if !calls = 2 then raise Overflow else written := !written ^ text)
    val stream = recording (IO.BLOCK_BUF, record, ignore)
  in
    put "abcdefg" stream; S.closeOut stream handle IO.Io _ => S.closeOut stream; !written
  end)

(* The functors, at another element type. *)
structure IntPrimIO =
  PrimIO (structure Vector = IntVector structure VectorSlice = IntVectorSlice
          structure Array = IntArray structure ArraySlice = IntArraySlice
          val someElem = 0 type pos = int val compare = Int.compare)
structure IntStreamIO =
  StreamIO (structure PrimIO = IntPrimIO structure Vector = IntVector structure VectorSlice = IntVectorSlice
            structure Array = IntArray structure ArraySlice = IntArraySlice val someElem = 0)
structure IntIO =
  ImperativeIO (structure StreamIO = IntStreamIO structure Vector = IntVector structure Array = IntArray)

val () = show "streams of ints" (fn () =>
  let
    val source = IntPrimIO.openVector (IntVector.fromList [200, 30, 4])
    val stream = IntIO.mkInstream (IntStreamIO.mkInstream (source, IntVector.fromList [1000]))
  in
    Int.toString (valOf (IntIO.input1 stream) + IntVector.foldl op + 0 (IntIO.inputAll stream))
  end)

val () = put "at exit" (recording (IO.BLOCK_BUF, print, fn () => print ", flushed and closed\n"))
