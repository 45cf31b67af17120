open OS.Process

fun say text = TextIO.output (TextIO.stdOut, text ^ "\n")

val () = say (Bool.toString (isSuccess success andalso not (isSuccess failure)))
val () = say (Bool.toString (isSome (getEnv "PATH") andalso getEnv "RECMODC_NO_SUCH_VARIABLE" = NONE))
val () = say (Bool.toString (isSuccess (system "exit 0") andalso not (isSuccess (system "exit 3"))))
val () = say "before the shell"
val _ = system "echo in the shell"

val () = atExit (fn () => say "registered first, run last")
val () = atExit (fn () => (say "calls exit"; ignore (exit success); say "exit returned"))
val () = atExit (fn () => (say "raises"; raise Fail "ignored"))
val () = atExit (fn () => atExit (fn () => say "registered too late"))
val () = say "end"
