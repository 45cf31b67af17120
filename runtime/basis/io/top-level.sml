(* What input and output add to the top-level environment. *)
val print = TextIO.print

structure General : GENERAL =
struct
  open General

  fun exnMessage (IO.Io {name, function, cause}) =
        String.concat ["Io: ", function, " \"", name, "\" failed with ", exnMessage cause]
    | exnMessage (OS.SysErr (message, NONE)) = "SysErr: " ^ message
    | exnMessage (OS.SysErr (message, SOME error)) = String.concat ["SysErr: ", message, " [", OS.errorName error, "]"]
    | exnMessage other = General.exnMessage other
end

val exnMessage = General.exnMessage
