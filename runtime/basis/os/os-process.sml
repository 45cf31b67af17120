structure OSProcess :> OS_PROCESS =
struct
  structure Host =
  struct
    val system = _import "RecModc.Runtime.Library.Processes.RunShell" : string -> int
    val atExit = _import "RecModc.Runtime.Library.Exits.AddAction" : (unit -> unit) -> unit
    val exit = _import "RecModc.Runtime.Library.Exits.Exit" : int -> unit
    val terminate = _import "RecModc.Runtime.Library.Exits.Terminate" : int -> unit
    val hasVariable = _import "RecModc.Runtime.Library.Processes.HasVariable" : string -> bool
    val variable = _import "RecModc.Runtime.Library.Processes.Variable" : string -> string
    val sleep = _import "RecModc.Runtime.Library.Processes.Sleep" : real -> unit
  end

  type status = int
  val success = 0
  val failure = 1
  fun isSuccess status = status = success

  fun system command = SystemError.call Host.system command

  fun atExit action = Host.atExit (fn () => action () handle _ => ())

  (* The host does not return; the loops only give these their types. *)
  fun exit status = (Host.exit status; exit status)
  fun terminate status = (Host.terminate status; terminate status)

  fun getEnv name = if Host.hasVariable name then SOME (Host.variable name) else NONE

  fun sleep time = Host.sleep (Time.toReal time)
end
