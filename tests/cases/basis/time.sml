fun show name f = print (name ^ ": " ^ (f () handle Time.Time => "Time" | Size => "Size") ^ "\n")
fun words items = String.concatWith " " items
fun units time =
  words (map (fn f => LargeInt.toString (f time)) [Time.toSeconds, Time.toMilliseconds, Time.toMicroseconds])

val () = show "units" (fn () => units (Time.fromReal 2.01))
val () = show "units round toward zero" (fn () => units (Time.fromMicroseconds ~1999999))
val () = show "nanoseconds" (fn () => LargeInt.toString (Time.toNanoseconds (Time.fromNanoseconds 1000000001)))
val () = show "far future" (fn () => Time.toString (Time.fromSeconds 1000000000000000))
val () = show "infinity" (fn () => Time.toString (Time.fromReal Real.posInf))
val () = show "not a number" (fn () => Time.toString (Time.fromReal (0.0 / 0.0)))
val () = show "toReal" (fn () => Real.fmt (StringCvt.FIX (SOME 4)) (Time.toReal (Time.fromMilliseconds ~1250)))

val () = show "fmt" (fn () => words (map (fn n => Time.fmt n (Time.fromReal 1.8)) [0, 1, 3, 12]))
val () = show "fmt zero" (fn () => words [Time.fmt 0 Time.zeroTime, Time.toString Time.zeroTime])
val () = show "fmt carries" (fn () => Time.fmt 2 (Time.fromMilliseconds 9996))
val () = show "fmt negative" (fn () => Time.toString (Time.fromMicroseconds ~20600))
val () = show "fmt ~1" (fn () => Time.fmt ~1 Time.zeroTime)

val second = Time.fromSeconds 1
val () = show "arithmetic" (fn () =>
  words (map Time.toString [Time.+ (second, second), Time.- (Time.zeroTime, second)]))
val () = show "order" (fn () =>
  words (map (fn f => Bool.toString (f (Time.zeroTime, second))) [Time.<, Time.<=, Time.>, Time.>=, op =]))

fun scan text =
  case Time.scan Substring.getc (Substring.full text) of
    SOME (time, rest) => Time.fmt 6 time ^ " then \"" ^ Substring.string rest ^ "\""
  | NONE => "NONE"

val () =
  app (fn text => show ("scan \"" ^ String.toString text ^ "\"") (fn () => scan text))
    ["189", " \n1.5s", ".25", "+3", "-3.5", "~.5", "7.", "7.x", "0.000001", "", ".", "-", "x1", "1e3"]

val started = Time.now ()
val realTimer = Timer.startRealTimer ()
val cpuTimer = Timer.startCPUTimer ()
val pause = Time.fromMilliseconds 20
val () = OS.Process.sleep pause
val () = OS.Process.sleep (Time.fromSeconds ~1000)
val () = show "now is after 2020" (fn () => Bool.toString (Time.toSeconds started > 1577836800))
val () = show "sleep lasts" (fn () => Bool.toString (Time.>= (Timer.checkRealTimer realTimer, pause)))
val () = show "total real time" (fn () =>
  Bool.toString (Time.<= (Timer.checkRealTimer realTimer, Timer.checkRealTimer (Timer.totalRealTimer ()))))
val () = show "total processor time" (fn () =>
  let val usr = #usr o Timer.checkCPUTimer
  in Bool.toString (Time.<= (usr cpuTimer, usr (Timer.totalCPUTimer ())))
  end)
val () = show "collector time" (fn () =>
  Bool.toString (Time.<= (Timer.checkGCTime cpuTimer, #usr (Timer.checkCPUTimer cpuTimer))))
