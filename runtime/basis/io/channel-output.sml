(* The outstreams of TextIO and BinIO. As in ChannelInput, the stream layer is there only once it is asked for. *)
structure ChannelOutput =
struct
  datatype 'stream target =
      Direct of Channel.iodesc
    | Layered of
        { stream : 'stream
        , output : string -> unit
        , output1 : char -> unit
        , flushOut : unit -> unit
        , closeOut : unit -> unit }

  fun ofChannel channel = ref (Direct channel)

  fun openFile (path, isText, appends) =
    let val channel = Channel.openOut (path, isText, appends)
    in Channel.check (channel, if appends then "openAppend" else "openOut"); ofChannel channel
    end

  fun output (stream, text) =
    case !stream of
      Direct channel => (Channel.write (channel, text); Channel.check (channel, "output"))
    | Layered {output, ...} => output text

  fun output1 (stream, character) =
    case !stream of
      Direct channel => (Channel.writeChar (channel, character); Channel.check (channel, "output1"))
    | Layered {output1, ...} => output1 character

  fun outputAndFlush (stream, text) =
    case !stream of
      Direct channel => (Channel.writeAndFlush (channel, text); Channel.check (channel, "output"))
    | Layered {output, flushOut, ...} => (output text; flushOut ())

  fun flushOut stream =
    case !stream of
      Direct channel => (Channel.flush channel; Channel.check (channel, "flushOut"))
    | Layered {flushOut, ...} => flushOut ()

  fun closeOut stream =
    case !stream of
      Direct channel => (Channel.close channel; Channel.check (channel, "closeOut"))
    | Layered {closeOut, ...} => closeOut ()
end
