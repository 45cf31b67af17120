(* A timer is the reading of its clocks, in nanoseconds, when it was started. *)
structure Timer :> TIMER =
struct
  type cpu_timer = {usr : int, sys : int, gc : int}
  type real_timer = int

  val userClock = _import "RecModc.Runtime.Library.Clocks.UserTime" : unit -> int
  val systemClock = _import "RecModc.Runtime.Library.Clocks.SystemTime" : unit -> int
  val collectorClock = _import "RecModc.Runtime.Library.Clocks.CollectorTime" : unit -> int
  val steadyClock = _import "RecModc.Runtime.Library.Clocks.Steady" : unit -> int
  val steadyClockAtStart = _import "RecModc.Runtime.Library.Clocks.SteadyAtProcessStart" : unit -> int

  fun toTime nanoseconds = Time.fromNanoseconds (LargeInt.fromInt nanoseconds)

  fun startCPUTimer () = {usr = userClock (), sys = systemClock (), gc = collectorClock ()}
  fun totalCPUTimer () = {usr = 0, sys = 0, gc = 0}

  (* The collector's pauses are timed by the wall clock, so on a busy machine they can exceed the user time. *)
  fun checkCPUTimes (timer : cpu_timer) =
    let
      val usr = userClock () - #usr timer
      val gc = Int.min (usr, collectorClock () - #gc timer)
    in
      { nongc = {usr = toTime (usr - gc), sys = toTime (systemClock () - #sys timer)}
      , gc = {usr = toTime gc, sys = Time.zeroTime} }
    end

  fun checkCPUTimer (timer : cpu_timer) =
    {usr = toTime (userClock () - #usr timer), sys = toTime (systemClock () - #sys timer)}

  fun checkGCTime timer = #usr (#gc (checkCPUTimes timer))

  fun startRealTimer () = steadyClock ()
  fun totalRealTimer () = steadyClockAtStart ()
  fun checkRealTimer timer = toTime (steadyClock () - timer)
end
