structure CommandLine :> COMMAND_LINE =
struct
  val name = _import "RecModc.Runtime.Library.Processes.ProgramName" : unit -> string
  val argumentCount = _import "RecModc.Runtime.Library.Processes.ArgumentCount" : unit -> int
  val argument = _import "RecModc.Runtime.Library.Processes.Argument" : int -> string

  fun arguments () = List.tabulate (argumentCount (), argument)
end
