structure TextStreamIO :> TEXT_STREAM_IO
  where type reader = TextPrimIO.reader
  where type writer = TextPrimIO.writer
  where type pos = TextPrimIO.pos =
struct
  fun isNewline character = character = #"\n"

  structure Input = StreamInput (TextBase)
  structure Output = StreamOutput (structure Base = TextBase val isNewline = isNewline)
  open TextPrimIO Input Output

  (* An end of stream that cuts a line short is left for the next call to report. *)
  fun inputLine stream =
    let
      fun throughNewline (slice, _) =
        Option.map (fn (index, _) => index + 1) (CharVectorSlice.findi (isNewline o #2) slice)
    in
      case gather (stream, "inputLine", throughNewline, #1) of
        ("", _) => NONE
      | (line, rest) => SOME (if String.isSuffix "\n" line then line else line ^ "\n", rest)
    end

  fun outputSubstr (stream, text) = output (stream, Substring.string text)
end
