functor ImperativeIO (structure StreamIO : STREAM_IO
                      structure Vector : MONO_VECTOR
                      structure Array : MONO_ARRAY
                      sharing type StreamIO.elem = Vector.elem = Array.elem
                      sharing type StreamIO.vector = Vector.vector = Array.vector) : IMPERATIVE_IO =
struct
  structure StreamIO = StreamIO

  type vector = StreamIO.vector
  type elem = StreamIO.elem
  datatype instream = In of StreamIO.instream ref
  datatype outstream = Out of StreamIO.outstream ref

  fun mkInstream stream = In (ref stream)
  fun getInstream (In current) = !current
  fun setInstream (In current, stream) = current := stream

  fun advance (In current, read) = let val (elements, rest) = read (!current) in current := rest; elements end

  fun input stream = advance (stream, StreamIO.input)
  fun inputAll stream = advance (stream, StreamIO.inputAll)

  fun inputN (stream, count) =
    if count > Vector.maxLen then raise Size else advance (stream, fn current => StreamIO.inputN (current, count))

  (* The stream layer's input1 stops at an end of stream; this one moves past it. *)
  fun input1 (stream as In current) =
    case StreamIO.input1 (!current) of
      SOME (element, rest) => (current := rest; SOME element)
    | NONE => (ignore (input stream); NONE)

  fun canInput (In current, count) = StreamIO.canInput (!current, count)
  fun lookahead (In current) = Option.map #1 (StreamIO.input1 (!current))
  fun endOfStream (In current) = StreamIO.endOfStream (!current)

  (* What is still buffered is dropped. Nothing is read to do so, as the stream is closed by then. *)
  fun closeIn (stream as In current) =
    (StreamIO.closeIn (!current); while Vector.length (inputAll stream) > 0 do ())

  fun output (Out current, elements) = StreamIO.output (!current, elements)
  fun output1 (Out current, element) = StreamIO.output1 (!current, element)
  fun flushOut (Out current) = StreamIO.flushOut (!current)
  fun closeOut (Out current) = StreamIO.closeOut (!current)

  fun mkOutstream stream = Out (ref stream)
  fun getOutstream (stream as Out current) = (flushOut stream; !current)
  fun setOutstream (stream as Out current, target) = (flushOut stream; current := target)
  fun getPosOut (Out current) = StreamIO.getPosOut (!current)
  fun setPosOut (Out current, position) = current := StreamIO.setPosOut position
end
