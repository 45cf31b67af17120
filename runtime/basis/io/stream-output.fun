(* Buffered output to a writer. `isNewline` tells where a line-buffered stream is flushed. *)
functor StreamOutput (structure Base : STREAM_BASE
                      val isNewline : Base.Vector.elem -> bool) =
struct
  local
    open Base StreamFailure

    datatype state = Active | Terminated | Closed

    (* Asks for (flush, close) to be called when the program exits, until the ticket is cancelled. *)
    val closeAtExit =
      _import "RecModc.Runtime.Library.Exits.AddStream" : (unit -> unit) * (unit -> unit) -> Primitive.host
    val cancel = _import "RecModc.Runtime.Library.Exits.RemoveStream" : Primitive.host -> unit
  in
    datatype outstream = Out of
      { writer : PrimIO.writer
      , writeVec : (VectorSlice.slice -> int) option
      , writeArr : (ArraySlice.slice -> int) option
      , buffer : Array.array
      , count : int ref
      , mode : IO.buffer_mode ref
      , state : state ref
      , exitTicket : Primitive.host option ref }

    type out_pos = outstream * PrimIO.pos

    local
      fun writerOf (Out {writer = PrimIO.WR fields, ...}) = fields
      fun guardFor (stream, function) = guard (#name (writerOf stream), function)

      fun requireActive (stream as Out {state, ...}, function) =
        if !state = Active then () else fail (#name (writerOf stream), function, IO.ClosedStream)

      (* What a failed write leaves unwritten stays in the buffer, so that nothing is lost or repeated. *)
      fun flush (stream as Out {writeArr, buffer, count, ...}, function) =
        while !count > 0 do
          guardFor (stream, function) (fn () =>
            let
              val written = require (writeArr, IO.BlockingNotSupported) (ArraySlice.slice (buffer, 0, SOME (!count)))
            in
              ArraySlice.copy {src = ArraySlice.slice (buffer, written, SOME (!count - written)), dst = buffer, di = 0};
              count := !count - written
            end)

      fun writeDirectly (stream as Out {writeVec, ...}, function, elements) =
        let
          fun loop slice =
            if VectorSlice.isEmpty slice then ()
            else loop (VectorSlice.subslice (slice, require (writeVec, IO.BlockingNotSupported) slice, NONE))
        in
          guardFor (stream, function) (fn () => loop (VectorSlice.full elements))
        end

      fun deactivate (Out {state, exitTicket, ...}, newState) =
        (state := newState; Option.app cancel (!exitTicket); exitTicket := NONE)
    in
      fun output (stream as Out {buffer, count, mode, ...}, elements) =
        let
          val length = Vector.length elements
        in
          requireActive (stream, "output");
          if !count + length >= Array.length buffer then flush (stream, "output") else ();
          if !mode = IO.NO_BUF orelse length >= Array.length buffer then writeDirectly (stream, "output", elements)
          else
            ( Array.copyVec {src = elements, dst = buffer, di = !count}
            ; count := !count + length
            ; if !mode = IO.LINE_BUF andalso Vector.exists isNewline elements then flush (stream, "output") else () )
        end

      fun output1 (stream as Out {buffer, count, mode, ...}, element) =
        ( requireActive (stream, "output1")
        ; if !count = Array.length buffer then flush (stream, "output1") else ()
        ; Array.update (buffer, !count, element)
        ; count := !count + 1
        ; if !count = Array.length buffer orelse !mode = IO.NO_BUF
             orelse (!mode = IO.LINE_BUF andalso isNewline element)
          then flush (stream, "output1")
          else () )

      fun flushOut stream = flush (stream, "flushOut")

      fun closeOut (stream as Out {state, ...}) =
        if !state = Closed then ()
        else
          ( flush (stream, "closeOut")
          ; deactivate (stream, Closed)
          ; guardFor (stream, "closeOut") (#close (writerOf stream)) )

      fun getBufferMode (Out {mode, ...}) = !mode

      fun setBufferMode (stream as Out {mode, ...}, newMode) =
        (if newMode = IO.NO_BUF then flush (stream, "setBufferMode") else (); mode := newMode)

      fun mkOutstream (writer, mode) =
        let
          val PrimIO.WR {writeVec, writeArr, chunkSize, ...} = PrimIO.augmentWriter writer
          val exitTicket = ref NONE
          val stream =
            Out { writer = writer, writeVec = writeVec, writeArr = writeArr
                , buffer = Array.array (Int.max (1, chunkSize), someElem), count = ref 0
                , mode = ref mode, state = ref Active, exitTicket = exitTicket }
          fun quietly action () = action stream handle _ => ()
        in
          exitTicket := SOME (closeAtExit (quietly flushOut, quietly closeOut));
          stream
        end

      fun getWriter (stream as Out {writer, mode, state, ...}) =
        if !state = Closed then fail (#name (writerOf stream), "getWriter", IO.ClosedStream)
        else (flush (stream, "getWriter"); deactivate (stream, Terminated); (writer, !mode))

      fun randomAccess (stream, function, operation, argument) =
        ( requireActive (stream, function)
        ; flush (stream, function)
        ; guardFor (stream, function) (fn () => require (operation, IO.RandomAccessNotSupported) argument) )

      fun getPosOut stream : out_pos = (stream, randomAccess (stream, "getPosOut", #getPos (writerOf stream), ()))

      fun setPosOut ((stream, position) : out_pos) =
        (randomAccess (stream, "setPosOut", #setPos (writerOf stream), position); stream)

      fun filePosOut ((_, position) : out_pos) = position
    end
  end
end
