(* Raises, handles and hands out what belongs to the Basis. *)
structure Library = struct
  fun first xs = hd xs
  fun guard f = f () handle Fail why => why | Option => "Option" | Overflow => "Overflow"
  val out = TextIO.stdOut
  fun write s = TextIO.output (TextIO.stdOut, s)
  val big = IntInf.pow (2, 70)
  val counts = Array.array (2, 0)
  structure Lists = List
  val show = Int.toString
  fun later s = OS.Process.atExit (fn () => write s)
end
