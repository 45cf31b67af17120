structure TextIO :> TEXT_IO =
struct
  structure StreamIO = TextStreamIO
  structure Layers =
    ChannelLayers (structure Base = TextBase structure StreamIO = StreamIO val inputLine = StreamIO.inputLine)

  open ChannelInput ChannelOutput Layers

  type vector = string
  type elem = char
  type instream = StreamIO.instream source ref
  type outstream = StreamIO.outstream target ref

  fun openIn path = ChannelInput.openFile (path, true)
  fun openOut path = ChannelOutput.openFile (path, true, false)
  fun openAppend path = ChannelOutput.openFile (path, true, true)
  fun openString text = ChannelInput.ofChannel (Channel.openString text)

  val stdIn : instream = ref (ChannelInput.Direct (Channel.standardInput ()))
  val stdOut : outstream = ref (ChannelOutput.Direct (Channel.standardOutput ()))
  val stdErr : outstream = ref (ChannelOutput.Direct (Channel.standardError ()))

  fun print text = outputAndFlush (stdOut, text)
  fun outputSubstr (stream, text) = output (stream, Substring.string text)

  fun scanStream scan stream =
    case scan StreamIO.input1 (getInstream stream) of
      SOME (result, rest) => (setInstream (stream, rest); SOME result)
    | NONE => NONE
end
