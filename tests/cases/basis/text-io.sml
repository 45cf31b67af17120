(* Each test of input runs on a stream as it was opened, and again after its stream layer has been asked for. *)
open TextIO

fun cause IO.ClosedStream = "ClosedStream"
  | cause (OS.SysErr _) = "SysErr"
  | cause other = exnName other
fun show name f =
  print (name ^ ": " ^ (f () handle IO.Io {name, cause = c, ...} => name ^ " " ^ cause c | Size => "Size") ^ "\n")
fun quote text = "\"" ^ String.toString text ^ "\""
fun optional f = fn SOME x => f x | NONE => "NONE"
fun words items = String.concatWith " " items

fun write (opener, text) = let val out = opener "data" in output (out, text); closeOut out end
fun contents () = let val stream = openIn "data" in inputAll stream before closeIn stream end

fun reading name text f =
  let
    fun run prepare =
      let val stream = (write (openOut, text); openIn "data")
      in prepare stream; (f stream handle Size => "Size") before closeIn stream
      end
    val direct = run ignore
    val layered = run (ignore o getInstream)
  in
    show name (fn () => if direct = layered then direct else direct ^ " but layered " ^ layered)
  end

fun times (count, f) stream = words (List.tabulate (count, fn _ => f stream))

val () = reading "lines" "one\n\nlast" (times (5, optional quote o inputLine))
val () = reading "empty" "" (fn s =>
  words [Bool.toString (endOfStream s), optional quote (inputLine s), quote (input s)])
val () = reading "input1" "a\255" (times (3, optional Char.toString o input1))
val () = reading "lookahead" "ab" (fn s => words (map (fn f => optional str (f s)) [lookahead, input1, lookahead]))
val () = reading "inputN" "abcde" (fn s => words (map (fn n => quote (inputN (s, n))) [0, 2, 10, 1]))
val () = reading "inputN ~1" "abc" (fn s => inputN (s, ~1))
val () = reading "canInput" "abc" (fn s =>
  words [optional Int.toString (canInput (s, 2)), inputAll s, optional Int.toString (canInput (s, 2))])
val () = reading "canInput ~1" "abc" (fn s => optional Int.toString (canInput (s, ~1)))
val () = reading "closed" "abc" (fn s =>
  (ignore (input1 s); closeIn s; closeIn s; words [quote (inputAll s), Bool.toString (endOfStream s)]))
val () = reading "scanStream" " 12 x3\nrest" (fn s =>
  words [times (2, optional Int.toString o scanStream (Int.scan StringCvt.DEC)) s, optional quote (inputLine s)])
val () = reading "a file that grows" "ab" (fn s =>
  words [inputAll s, optional str (input1 s), (write (openAppend, "cd"); inputAll s)])
val () = reading "reread" "abcdef" (fn s =>
  let val mark = (ignore (input1 s); getInstream s)
  in words [inputN (s, 3), (setInstream (s, mark); inputAll s)]
  end)

val long = CharVector.tabulate (100003, fn i => chr (97 + i mod 26))
val () = reading "longer than a buffer" (long ^ "\n" ^ long) (fn s =>
  words (map Bool.toString
    [inputLine s = SOME (long ^ "\n"), inputN (s, 70000) ^ inputAll s = long, endOfStream s]))

val () = show "openString" (fn () => times (3, optional quote o inputLine) (openString "a\nb"))
val () = show "append" (fn () => (write (openOut, "one"); write (openAppend, "two"); contents ()))
val () = show "truncate" (fn () => (write (openOut, "x"); contents ()))
val () = show "buffering" (fn () =>
  let val out = openOut "data"
  in output1 (out, #"a"); outputSubstr (out, Substring.substring ("abcd", 1, 2));
     words [quote (contents ()), (flushOut out; quote (contents ()))] before closeOut out
  end)
val () = show "many characters" (fn () =>
  let val out = openOut "data"
  in CharVector.app (fn c => output1 (out, c)) long; closeOut out; Bool.toString (contents () = long)
  end)
val () = show "order kept across layers" (fn () =>
  let val out = openOut "data"
  in output (out, "a"); StreamIO.output (getOutstream out, "b"); output (out, "c"); closeOut out; contents ()
  end)

fun closed () = let val out = openOut "data" in closeOut out; closeOut out; flushOut out; out end
val () = show "output when closed" (fn () => (output (closed (), "x"); "wrote"))
val () = show "output1 when closed" (fn () => (output1 (closed (), #"x"); "wrote"))
val () = show "layer of a closed stream" (fn () => (StreamIO.output (getOutstream (closed ()), "x"); "wrote"))
val () = show "no such file" (fn () => inputAll (openIn "absent"))
val () = show "no such folder" (fn () => (closeOut (openOut "absent/data"); "opened"))
val () = show "a folder" (fn () => (closeOut (openOut "."); "opened"))
val () = show "no name" (fn () => inputAll (openIn ""))

val () = show "redirection" (fn () =>
  let val (saved, file) = (getOutstream stdOut, openOut "data")
  in setOutstream (stdOut, getOutstream file); print "captured"; setOutstream (stdOut, saved);
     contents () before closeOut file
  end)

val () = output (stdOut, "output, ")
val () = print "print, "
val () = output (stdOut, "and a flush at exit\n")
