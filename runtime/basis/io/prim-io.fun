functor PrimIO (include IO_SEQUENCES
                eqtype pos
                val compare : pos * pos -> order) : PRIM_IO =
struct
  type elem = Vector.elem
  type vector = Vector.vector
  type vector_slice = VectorSlice.slice
  type array = Array.array
  type array_slice = ArraySlice.slice
  type pos = pos
  val compare = compare

  datatype reader = RD of
    { name : string
    , chunkSize : int
    , readVec : (int -> vector) option
    , readArr : (array_slice -> int) option
    , readVecNB : (int -> vector option) option
    , readArrNB : (array_slice -> int option) option
    , block : (unit -> unit) option
    , canInput : (unit -> bool) option
    , avail : unit -> int option
    , getPos : (unit -> pos) option
    , setPos : (pos -> unit) option
    , endPos : (unit -> pos) option
    , verifyPos : (unit -> pos) option
    , close : unit -> unit
    , ioDesc : OS.IO.iodesc option }

  datatype writer = WR of
    { name : string
    , chunkSize : int
    , writeVec : (vector_slice -> int) option
    , writeArr : (array_slice -> int) option
    , writeVecNB : (vector_slice -> int option) option
    , writeArrNB : (array_slice -> int option) option
    , block : (unit -> unit) option
    , canOutput : (unit -> bool) option
    , getPos : (unit -> pos) option
    , setPos : (pos -> unit) option
    , endPos : (unit -> pos) option
    , verifyPos : (unit -> pos) option
    , close : unit -> unit
    , ioDesc : OS.IO.iodesc option }

  (* A device that never blocks: `requireOpen` guards each of its operations. *)
  fun device name =
    let
      val isClosed = ref false
      fun requireOpen function =
        if !isClosed then raise IO.Io {name = name, function = function, cause = IO.ClosedStream} else ()
    in
      {requireOpen = requireOpen, close = fn () => isClosed := true}
    end

  fun vectorReader (name, contents) =
    let
      val {requireOpen, close} = device name
      val position = ref 0
      fun remaining () = Vector.length contents - !position
      fun take (function, wanted) =
        let
          val () = requireOpen function
          val count = if wanted < 0 then raise Size else Int.min (wanted, remaining ())
        in
          VectorSlice.slice (contents, !position, SOME count) before position := !position + count
        end
      fun readVec count = VectorSlice.vector (take ("readVec", count))
      fun readArr target =
        let
          val (array, start, count) = ArraySlice.base target
          val taken = take ("readArr", count)
        in
          ArraySlice.copyVec {src = taken, dst = array, di = start};
          VectorSlice.length taken
        end
    in
      RD { name = name, chunkSize = Int.max (1, Vector.length contents)
         , readVec = SOME readVec, readArr = SOME readArr
         , readVecNB = SOME (SOME o readVec), readArrNB = SOME (SOME o readArr)
         , block = SOME (fn () => requireOpen "block"), canInput = SOME (fn () => (requireOpen "canInput"; true))
         , avail = fn () => (requireOpen "avail"; SOME (remaining ()))
         , getPos = NONE, setPos = NONE, endPos = NONE, verifyPos = NONE, close = close, ioDesc = NONE }
    end

  fun openVector contents = vectorReader ("<vector>", contents)
  fun nullRd () = vectorReader ("<null>", Vector.fromList [])

  fun nullWr () =
    let
      val {requireOpen, close} = device "<null>"
      fun writeVec slice = (requireOpen "writeVec"; VectorSlice.length slice)
      fun writeArr slice = (requireOpen "writeArr"; ArraySlice.length slice)
    in
      WR { name = "<null>", chunkSize = 1
         , writeVec = SOME writeVec, writeArr = SOME writeArr
         , writeVecNB = SOME (SOME o writeVec), writeArrNB = SOME (SOME o writeArr)
         , block = SOME (fn () => requireOpen "block"), canOutput = SOME (fn () => (requireOpen "canOutput"; true))
         , getPos = NONE, setPos = NONE, endPos = NONE, verifyPos = NONE, close = close, ioDesc = NONE }
    end

  (* The operation that was given, or else one made from another. *)
  fun orFrom (SOME given, _, _) = SOME given
    | orFrom (NONE, other, convert) = Option.map convert other

  (* Completes a blocking operation and its non-blocking twin, each from the other. *)
  fun withTwin (blocking, nonBlocking, block, isReady) =
    let
      fun wait (attempt, block) request =
        (block (); case attempt request of SOME result => result | NONE => wait (attempt, block) request)
      fun try (operation, isReady) request = if isReady () then SOME (operation request) else NONE
      fun both (SOME first, SOME second) = SOME (first, second)
        | both _ = NONE
    in
      (orFrom (blocking, both (nonBlocking, block), wait), orFrom (nonBlocking, both (blocking, isReady), try))
    end

  fun augmentReader (RD reader) =
    let
      fun scratch count = ArraySlice.full (Array.array (count, someElem))
      fun filled slice count = ArraySlice.vector (ArraySlice.subslice (slice, 0, SOME count))
      fun store slice elements =
        let val (array, start, _) = ArraySlice.base slice
        in Array.copyVec {src = elements, dst = array, di = start}; Vector.length elements
        end
      fun vecFromArr read count = let val slice = scratch count in filled slice (read slice) end
      fun vecFromArrNB read count = let val slice = scratch count in Option.map (filled slice) (read slice) end
      fun arrFromVec read slice = store slice (read (ArraySlice.length slice))
      fun arrFromVecNB read slice = Option.map (store slice) (read (ArraySlice.length slice))
      val {readVec, readArr, readVecNB, readArrNB, block, canInput, ...} = reader
      val (vec, vecNB) =
        withTwin (orFrom (readVec, readArr, vecFromArr), orFrom (readVecNB, readArrNB, vecFromArrNB), block, canInput)
      val (arr, arrNB) =
        withTwin (orFrom (readArr, readVec, arrFromVec), orFrom (readArrNB, readVecNB, arrFromVecNB), block, canInput)
    in
      RD { name = #name reader, chunkSize = #chunkSize reader
         , readVec = vec, readArr = arr, readVecNB = vecNB, readArrNB = arrNB
         , block = block, canInput = canInput, avail = #avail reader
         , getPos = #getPos reader, setPos = #setPos reader, endPos = #endPos reader, verifyPos = #verifyPos reader
         , close = #close reader, ioDesc = #ioDesc reader }
    end

  fun augmentWriter (WR writer) =
    let
      fun vecFromArr write slice =
        write (ArraySlice.full (Array.tabulate (VectorSlice.length slice, fn index => VectorSlice.sub (slice, index))))
      fun arrFromVec write slice = write (VectorSlice.full (ArraySlice.vector slice))
      val {writeVec, writeArr, writeVecNB, writeArrNB, block, canOutput = ready, ...} = writer
      val (vec, vecNB) =
        withTwin (orFrom (writeVec, writeArr, vecFromArr), orFrom (writeVecNB, writeArrNB, vecFromArr), block, ready)
      val (arr, arrNB) =
        withTwin (orFrom (writeArr, writeVec, arrFromVec), orFrom (writeArrNB, writeVecNB, arrFromVec), block, ready)
    in
      WR { name = #name writer, chunkSize = #chunkSize writer
         , writeVec = vec, writeArr = arr, writeVecNB = vecNB, writeArrNB = arrNB
         , block = block, canOutput = ready
         , getPos = #getPos writer, setPos = #setPos writer, endPos = #endPos writer, verifyPos = #verifyPos writer
         , close = #close writer, ioDesc = #ioDesc writer }
    end
end
