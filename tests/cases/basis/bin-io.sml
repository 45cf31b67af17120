open BinIO

fun show name text = print (name ^ ": " ^ text ^ "\n")
val text = String.toString o Byte.bytesToString
val bytes = Byte.stringToBytes
fun contents () = let val stream = openIn "data" in inputAll stream before closeIn stream end

val all = Word8Vector.tabulate (256, Word8.fromInt)
val () = let val out = openOut "data" in output (out, all); closeOut out end
val () = let val out = openAppend "data" in output1 (out, 0wxFF); closeOut out end
val () = show "every byte" (Bool.toString (text (contents ()) = text all ^ "\\255"))
val () = show "size" (Position.toString (OS.FileSys.fileSize "data"))

val out = openOut "data"
val () = output (out, bytes "0123")
val mark = getPosOut out
val () = show "output position" (Position.toString (StreamIO.filePosOut mark))
val () = (output (out, bytes "456789"); setPosOut (out, mark); output (out, bytes "xy"); closeOut out)
val () = show "overwritten" (text (contents ()))

val stream = openIn "data"
val () = show "first" (Word8.toString (valOf (input1 stream)) ^ " " ^ Word8.toString (valOf (lookahead stream)))
val start = getInstream stream
val () = show "position after direct reads" (Position.toString (StreamIO.filePosIn start))
val (_, middle) = StreamIO.inputN (start, 3)
val () = show "position inside a chunk" (Position.toString (StreamIO.filePosIn middle))
val (BinPrimIO.RD reader, rest) = StreamIO.getReader middle
val () = show "unread" (text rest)
val () = show "end" (Position.toString (valOf (#endPos reader) ()))
val () = valOf (#setPos reader) 7
val () = show "available" (Int.toString (valOf (#avail reader ())))
val () = show "after a seek" (text (valOf (#readVec reader) 2))

val descriptor = valOf (#ioDesc reader)
val () = show "kind" (Bool.toString (OS.IO.kind descriptor = OS.IO.Kind.file))
val ready = OS.IO.poll ([OS.IO.pollIn (valOf (OS.IO.pollDesc descriptor))], SOME Time.zeroTime)
val () = show "poll" (String.concatWith " " (map (fn f => Bool.toString (f (hd ready))) [OS.IO.isIn, OS.IO.isOut]))

val () = #close reader ()
val () = show "closed reader" (text (valOf (#readVec reader) 1) handle IO.Io {cause = IO.ClosedStream, ...} => "closed")
val () = show "closed descriptor" ((ignore (OS.IO.kind descriptor); "open") handle OS.SysErr _ => "SysErr")
