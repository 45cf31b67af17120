(* The operations of TextIO and BinIO that show a stream's lower layers, which are built on first use. *)
functor ChannelLayers (structure Base : CHANNEL_BASE
                       structure StreamIO : STREAM_IO
                         where type elem = Base.Vector.elem
                         where type vector = Base.Vector.vector
                         where type reader = Base.PrimIO.reader
                         where type writer = Base.PrimIO.writer
                       val inputLine : StreamIO.instream -> (string * StreamIO.instream) option) =
struct
  local
    open Base

    structure Devices = ChannelPrimIO (Base)
    structure Imperative = ImperativeIO (structure StreamIO = StreamIO open Base)

    fun layeredSource functional =
      let
        val stream = Imperative.mkInstream functional
        fun nextLine () =
          case inputLine (Imperative.getInstream stream) of
            SOME (line, rest) => (Imperative.setInstream (stream, rest); SOME line)
          | NONE => (ignore (Imperative.input stream); NONE)
      in
        ChannelInput.Layered
          { current = fn () => Imperative.getInstream stream
          , input = fn () => toString (Imperative.input stream)
          , input1 = fn () => Option.map toChar (Imperative.input1 stream)
          , inputN = fn count => toString (Imperative.inputN (stream, count))
          , inputAll = fn () => toString (Imperative.inputAll stream)
          , inputLine = nextLine
          , canInput = fn count => Imperative.canInput (stream, count)
          , lookahead = fn () => Option.map toChar (Imperative.lookahead stream)
          , closeIn = fn () => Imperative.closeIn stream }
      end

    fun layeredTarget stream =
      ChannelOutput.Layered
        { stream = stream
        , output = fn text => StreamIO.output (stream, fromString text)
        , output1 = fn character => StreamIO.output1 (stream, fromChar character)
        , flushOut = fn () => StreamIO.flushOut stream
        , closeOut = fn () => StreamIO.closeOut stream }

    fun bufferMode channel =
      if Channel.isUnbuffered channel then IO.NO_BUF
      else if Channel.isTerminal channel then IO.LINE_BUF
      else IO.BLOCK_BUF
  in
    fun mkInstream functional = ref (layeredSource functional)
    fun setInstream (stream, functional) = stream := layeredSource functional

    fun getInstream stream =
      case !stream of
        ChannelInput.Layered {current, ...} => current ()
      | ChannelInput.Direct channel =>
          let
            val functional = StreamIO.mkInstream (Devices.reader channel, fromString "")
          in
            if Channel.isClosed channel then StreamIO.closeIn functional else ();
            setInstream (stream, functional);
            functional
          end

    fun mkOutstream target = ref (layeredTarget target)
    fun setOutstream (stream, target) = (ChannelOutput.flushOut stream; stream := layeredTarget target)

    fun getOutstream stream =
      case !stream of
        ChannelOutput.Layered {stream = target, flushOut, ...} => (flushOut (); target)
      | ChannelOutput.Direct channel =>
          let
            val target = StreamIO.mkOutstream (Devices.writer channel, bufferMode channel)
          in
            if Channel.isClosed channel then StreamIO.closeOut target else ();
            setOutstream (stream, target);
            target
          end

    fun getPosOut stream = StreamIO.getPosOut (getOutstream stream)
    fun setPosOut (stream, position) = setOutstream (stream, StreamIO.setPosOut position)
  end
end
