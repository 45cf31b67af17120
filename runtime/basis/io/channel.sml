(* A channel is a file, a standard stream or a string, with a buffer that the runtime library keeps. Text and bytes
   both travel as strings. An operation that fails does not raise, but leaves its error for `check` to find. *)
structure Channel =
struct
  type iodesc = Primitive.host

  val standardInput = _import "RecModc.Runtime.Library.Channels.StandardInput" : unit -> iodesc
  val standardOutput = _import "RecModc.Runtime.Library.Channels.StandardOutput" : unit -> iodesc
  val standardError = _import "RecModc.Runtime.Library.Channels.StandardError" : unit -> iodesc
  val openString = _import "RecModc.Runtime.Library.Channels.OpenString" : string -> iodesc

  (* (path, isText) and (path, isText, appends). *)
  val openIn = _import "RecModc.Runtime.Library.Channels.OpenInput" : string * bool -> iodesc
  val openOut = _import "RecModc.Runtime.Library.Channels.OpenOutput" : string * bool * bool -> iodesc

  val close = _import "RecModc.Runtime.Library.Channels.Close" : iodesc -> unit
  val requireOpen = _import "RecModc.Runtime.Library.Channels.RequireOpen" : iodesc -> unit

  val name = _import "RecModc.Runtime.Library.Channels.Name" : iodesc -> string
  val number = _import "RecModc.Runtime.Library.Channels.Number" : iodesc -> int
  val isClosed = _import "RecModc.Runtime.Library.Channels.IsClosed" : iodesc -> bool
  val isInput = _import "RecModc.Runtime.Library.Channels.IsInput" : iodesc -> bool
  val isString = _import "RecModc.Runtime.Library.Channels.IsString" : iodesc -> bool
  val isFile = _import "RecModc.Runtime.Library.Channels.IsFile" : iodesc -> bool
  val isTerminal = _import "RecModc.Runtime.Library.Channels.IsTerminal" : iodesc -> bool
  val isReady = _import "RecModc.Runtime.Library.Channels.IsReady" : iodesc -> bool

  val canSeek = _import "RecModc.Runtime.Library.Channels.CanSeek" : iodesc -> bool
  val position = _import "RecModc.Runtime.Library.Channels.Position" : iodesc -> Position.int
  val endPosition = _import "RecModc.Runtime.Library.Channels.EndPosition" : iodesc -> Position.int
  val seek = _import "RecModc.Runtime.Library.Channels.Seek" : iodesc * Position.int -> unit

  (* At an end of stream these give ~1, 0 or "". All but `peek` and `available` then move past it. *)
  val peek = _import "RecModc.Runtime.Library.ChannelReads.Peek" : iodesc -> int
  val available = _import "RecModc.Runtime.Library.ChannelReads.Available" : iodesc -> int
  val readByte = _import "RecModc.Runtime.Library.ChannelReads.ReadByte" : iodesc -> int
  val readSome = _import "RecModc.Runtime.Library.ChannelReads.ReadSome" : iodesc * int -> string
  val readMany = _import "RecModc.Runtime.Library.ChannelReads.ReadMany" : iodesc * int -> string
  val readAll = _import "RecModc.Runtime.Library.ChannelReads.ReadAll" : iodesc -> string
  val readLine = _import "RecModc.Runtime.Library.ChannelReads.ReadLine" : iodesc -> string

  val write = _import "RecModc.Runtime.Library.ChannelWrites.Write" : iodesc * string -> unit
  val writeChar = _import "RecModc.Runtime.Library.ChannelWrites.WriteByte" : iodesc * char -> unit
  val writeAndFlush = _import "RecModc.Runtime.Library.ChannelWrites.WriteAndFlush" : iodesc * string -> unit
  val flush = _import "RecModc.Runtime.Library.ChannelWrites.Flush" : iodesc -> unit
  val isUnbuffered = _import "RecModc.Runtime.Library.ChannelWrites.IsUnbuffered" : iodesc -> bool

  val hasFailed = _import "RecModc.Runtime.Library.Channels.HasFailed" : iodesc -> bool

  (* Clears the error. It is ~1 for a write to a closed channel. *)
  val takeError = _import "RecModc.Runtime.Library.Channels.TakeError" : iodesc -> int

  fun takeCause channel = case takeError channel of ~1 => IO.ClosedStream | code => SystemError.ofCode code

  fun fail (channel, function) : unit =
    raise IO.Io {name = name channel, function = function, cause = takeCause channel}

  fun check (channel, function) = if hasFailed channel then fail (channel, function) else ()

  val chunkSize = 32768
end
