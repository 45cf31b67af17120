(* The reader or writer of a channel. *)
functor ChannelPrimIO (Base : CHANNEL_BASE) =
struct
  local
    open Base

    fun checked channel result = if Channel.hasFailed channel then raise Channel.takeCause channel else result

    fun whileOpen (channel, function) operation argument =
      if Channel.isClosed channel then StreamFailure.fail (Channel.name channel, function, IO.ClosedStream)
      else checked channel (operation argument)

    (* The fields that a reader and a writer have in common. *)
    fun common channel =
      let
        fun ifSeekable operation = if Channel.canSeek channel then SOME operation else NONE
        fun position () = checked channel (Channel.position channel)
      in
        { getPos = ifSeekable position
        , setPos = ifSeekable (whileOpen (channel, "setPos") (fn target => Channel.seek (channel, target)))
        , endPos = ifSeekable (whileOpen (channel, "endPos") (fn () => Channel.endPosition channel))
        , verifyPos = ifSeekable (whileOpen (channel, "verifyPos") position)
        , close = fn () => checked channel (Channel.close channel)
        , ioDesc = if Channel.isString channel then NONE else SOME channel }
      end
  in
    fun reader channel =
      let
        val {getPos, setPos, endPos, verifyPos, close, ioDesc} = common channel
        fun readVec count = if count < 0 then raise Size else fromString (Channel.readSome (channel, count))
        fun avail () =
          if Channel.canSeek channel
          then SOME (Int.max (0, Position.toInt (Position.- (Channel.endPosition channel, Channel.position channel))))
          else NONE
      in
        PrimIO.augmentReader (PrimIO.RD
          { name = Channel.name channel, chunkSize = Channel.chunkSize
          , readVec = SOME (whileOpen (channel, "readVec") readVec), readArr = NONE, readVecNB = NONE, readArrNB = NONE
          , block = SOME (whileOpen (channel, "block") (fn () => ignore (Channel.available channel)))
          , canInput = SOME (whileOpen (channel, "canInput") (fn () => Channel.isReady channel))
          , avail = whileOpen (channel, "avail") avail
          , getPos = getPos, setPos = setPos, endPos = endPos, verifyPos = verifyPos, close = close, ioDesc = ioDesc })
      end

    fun writer channel =
      let
        val {getPos, setPos, endPos, verifyPos, close, ioDesc} = common channel
        fun writeVec slice =
          (Channel.writeAndFlush (channel, toString (VectorSlice.vector slice)); VectorSlice.length slice)
      in
        PrimIO.augmentWriter (PrimIO.WR
          { name = Channel.name channel, chunkSize = Channel.chunkSize
          , writeVec = SOME (whileOpen (channel, "writeVec") writeVec)
          , writeArr = NONE, writeVecNB = NONE, writeArrNB = NONE, block = NONE
          , canOutput = SOME (whileOpen (channel, "canOutput") (fn () => Channel.isReady channel))
          , getPos = getPos, setPos = setPos, endPos = endPos, verifyPos = verifyPos, close = close, ioDesc = ioDesc })
      end
  end
end
