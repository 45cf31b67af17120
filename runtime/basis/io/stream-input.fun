(* Functional input: a stream is a place in a lazy list of the chunks that its reader has given. An empty chunk after
   the first records an end of stream. *)
functor StreamInput (Base : STREAM_BASE) =
struct
  local
    open Base StreamFailure

    datatype state = Active | Truncated | Closed

    datatype chunk = Chunk of
      { elements : Vector.vector
      , position : PrimIO.pos option
      , next : chunk option ref
      , reader : PrimIO.reader
      , state : state ref }

    fun chunkLength (Chunk {elements, ...}) = Vector.length elements
    fun chunkSlice (Chunk {elements, ...}, start, count) = VectorSlice.slice (elements, start, SOME count)
    fun readerOf (Chunk {reader = PrimIO.RD fields, ...}) = fields
    fun guardFor (chunk, function) = guard (#name (readerOf chunk), function)
    fun empty () = Vector.fromList []

    (* The chunk after this one, if it is known or `read` gives it. *)
    fun successor (chunk as Chunk {next, reader, state, ...}, function, read) =
      if isSome (!next) orelse !state <> Active then !next
      else
        guardFor (chunk, function) (fn () =>
          let
            val position = Option.map (fn getPos => getPos ()) (#getPos (readerOf chunk))
            fun link elements =
              Chunk {elements = elements, position = position, next = ref NONE, reader = reader, state = state}
          in
            next := Option.map link (read (readerOf chunk));
            !next
          end)

    fun waitForSuccessor (chunk, function) =
      successor (chunk, function, fn reader =>
        SOME (require (#readVec reader, IO.BlockingNotSupported) (#chunkSize reader)))

    fun pollSuccessor chunk =
      successor (chunk, "canInput", fn reader =>
        require (#readVecNB reader, IO.NonblockingNotSupported) (#chunkSize reader))
  in
    datatype instream = In of chunk * int

    local
      datatype ahead = Elements of chunk * int | EndOfStream of instream

      (* Where the next element is, or else the stream that follows the end. *)
      fun lookAhead (stream as In (chunk, offset), function) =
        if offset < chunkLength chunk then Elements (chunk, offset)
        else
          case waitForSuccessor (chunk, function) of
            NONE => EndOfStream stream
          | SOME next => if chunkLength next = 0 then EndOfStream (In (next, 0)) else Elements (next, 0)
    in
      (* Reads until an end of stream, or until `stopIn (slice, countSoFar)` says how much of a slice completes the
         result. `atEnd` chooses the stream to go on with from the ones before and after an end. *)
      fun gather (stream, function, stopIn, atEnd) =
        let
          fun join slices = VectorSlice.concat (rev slices)
          fun loop (stream, slices, total) =
            case lookAhead (stream, function) of
              EndOfStream after => (join slices, atEnd (stream, after))
            | Elements (chunk, offset) =>
                let
                  val rest = chunkSlice (chunk, offset, chunkLength chunk - offset)
                in
                  case stopIn (rest, total) of
                    NONE => loop (In (chunk, chunkLength chunk), rest :: slices, total + VectorSlice.length rest)
                  | SOME count =>
                      (join (chunkSlice (chunk, offset, count) :: slices), In (chunk, offset + count))
                end
        in
          loop (stream, [], 0)
        end

      fun input1 stream =
        case lookAhead (stream, "input1") of
          Elements (chunk as Chunk {elements, ...}, offset) =>
            SOME (Vector.sub (elements, offset), In (chunk, offset + 1))
        | EndOfStream _ => NONE

      fun endOfStream stream = case lookAhead (stream, "endOfStream") of Elements _ => false | EndOfStream _ => true
    end

    fun input stream = gather (stream, "input", fn (slice, _) => SOME (VectorSlice.length slice), #2)

    fun inputAll stream = gather (stream, "inputAll", fn _ => NONE, #2)

    fun inputN (stream, count) =
      let
        fun stopIn (slice, total) = if VectorSlice.length slice >= count - total then SOME (count - total) else NONE
      in
        if count < 0 then raise Size
        else if count = 0 then (empty (), stream)
        else gather (stream, "inputN", stopIn, #2)
      end

    fun canInput (In (chunk as Chunk {state, ...}, offset), count) =
      if count < 0 then raise Size
      else if offset < chunkLength chunk then SOME (Int.min (count, chunkLength chunk - offset))
      else
        case pollSuccessor chunk of
          SOME next => SOME (Int.min (count, chunkLength next))
        | NONE => if !state = Active then NONE else SOME 0

    fun closeIn (In (chunk as Chunk {state, ...}, _)) =
      if !state = Closed then () else (state := Closed; guardFor (chunk, "closeIn") (#close (readerOf chunk)))

    fun mkInstream (reader, elements) =
      In (Chunk {elements = elements, position = NONE, next = ref NONE, reader = reader, state = ref Active}, 0)

    fun getReader (stream as In (chunk as Chunk {reader, state, ...}, _)) =
      if !state = Active then (state := Truncated; (reader, #1 (inputAll stream)))
      else fail (#name (readerOf chunk), "getReader", IO.ClosedStream)

    (* Positions are abstract, so one inside a chunk is found by reading up to it again. *)
    fun filePosIn (In (chunk as Chunk {position, next, state, ...}, offset)) =
      guardFor (chunk, "filePosIn") (fn () =>
        let
          val () = if !state = Active then () else raise IO.ClosedStream
          fun supported operation = require (operation, IO.RandomAccessNotSupported)
          val getPos = supported (#getPos (readerOf chunk))
          fun skip 0 = ()
            | skip count =
                case Vector.length (require (#readVec (readerOf chunk), IO.BlockingNotSupported) count) of
                  0 => ()
                | skipped => skip (count - skipped)
        in
          case (offset = chunkLength chunk, !next) of
            (true, NONE) => getPos ()
          | (true, SOME (Chunk {position, ...})) => supported position
          | (false, _) =>
              let val (setPos, start, saved) = (supported (#setPos (readerOf chunk)), supported position, getPos ())
              in setPos start; skip offset; getPos () before setPos saved
              end
        end)
  end
end
