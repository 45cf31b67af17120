(* Bytes travel as characters: the conversions cost nothing. *)
structure BinIO :> BIN_IO =
struct
  structure StreamIO = StreamIO (BinBase)
  structure Layers = ChannelLayers (structure Base = BinBase structure StreamIO = StreamIO fun inputLine _ = NONE)

  open ChannelInput ChannelOutput Layers

  type vector = Word8Vector.vector
  type elem = Word8.word
  type instream = StreamIO.instream source ref
  type outstream = StreamIO.outstream target ref

  fun openIn path = ChannelInput.openFile (path, false)
  fun openOut path = ChannelOutput.openFile (path, false, false)
  fun openAppend path = ChannelOutput.openFile (path, false, true)

  fun input stream = Byte.stringToBytes (ChannelInput.input stream)
  fun input1 stream = Option.map Byte.charToByte (ChannelInput.input1 stream)
  fun inputN (stream, count) = Byte.stringToBytes (ChannelInput.inputN (stream, count))
  fun inputAll stream = Byte.stringToBytes (ChannelInput.inputAll stream)
  fun lookahead stream = Option.map Byte.charToByte (ChannelInput.lookahead stream)

  fun output (stream, bytes) = ChannelOutput.output (stream, Byte.bytesToString bytes)
  fun output1 (stream, byte) = ChannelOutput.output1 (stream, Byte.byteToChar byte)
end
