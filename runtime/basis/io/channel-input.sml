(* The instreams of TextIO and BinIO. One reads its channel directly until the program asks for its stream layer.
   That layer is then held as closures, so that a program which never asks does not contain it. *)
structure ChannelInput =
struct
  datatype 'stream source =
      Direct of Channel.iodesc
    | Layered of
        { current : unit -> 'stream
        , input : unit -> string
        , input1 : unit -> char option
        , inputN : int -> string
        , inputAll : unit -> string
        , inputLine : unit -> string option
        , canInput : int -> int option
        , lookahead : unit -> char option
        , closeIn : unit -> unit }

  fun ofChannel channel = ref (Direct channel)

  fun checked (channel, function, result) = (Channel.check (channel, function); result)

  fun openFile (path, isText) =
    let val channel = Channel.openIn (path, isText) in checked (channel, "openIn", ofChannel channel) end

  val byteToChar = _prim "Identity" : int -> char

  fun toElement (channel, function, byte) =
    if byte >= 0 then SOME (byteToChar byte) else checked (channel, function, NONE)

  fun input stream =
    case !stream of
      Direct channel => checked (channel, "input", Channel.readSome (channel, Channel.chunkSize))
    | Layered {input, ...} => input ()

  fun input1 stream =
    case !stream of
      Direct channel => toElement (channel, "input1", Channel.readByte channel)
    | Layered {input1, ...} => input1 ()

  fun inputN (stream, count) =
    case !stream of
      Direct channel =>
        if count < 0 orelse count > String.maxSize then raise Size
        else checked (channel, "inputN", Channel.readMany (channel, count))
    | Layered {inputN, ...} => inputN count

  fun inputAll stream =
    case !stream of
      Direct channel => checked (channel, "inputAll", Channel.readAll channel)
    | Layered {inputAll, ...} => inputAll ()

  fun inputLine stream =
    case !stream of
      Direct channel =>
        let val line = checked (channel, "inputLine", Channel.readLine channel)
        in if size line = 0 then NONE else SOME line
        end
    | Layered {inputLine, ...} => inputLine ()

  fun canInput (stream, count) =
    case !stream of
      Direct channel =>
        if count < 0 then raise Size
        else if Channel.isReady channel then
          SOME (Int.min (count, checked (channel, "canInput", Channel.available channel)))
        else NONE
    | Layered {canInput, ...} => canInput count

  fun lookahead stream =
    case !stream of
      Direct channel => toElement (channel, "lookahead", Channel.peek channel)
    | Layered {lookahead, ...} => lookahead ()

  fun endOfStream stream =
    case !stream of
      Direct channel => Channel.peek channel < 0 andalso checked (channel, "endOfStream", true)
    | Layered {lookahead, ...} => not (isSome (lookahead ()))

  fun closeIn stream =
    case !stream of
      Direct channel => (Channel.close channel; Channel.check (channel, "closeIn"))
    | Layered {closeIn, ...} => closeIn ()
end
