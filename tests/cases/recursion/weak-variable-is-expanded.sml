(* An unknown from outside a seal takes the definition, and keeps it. *)
structure M = rec (X : sig structure T : sig type t val make : unit -> t end end) struct
  val last = ref NONE
  structure T :> sig type t val make : unit -> t val save : unit -> unit end = struct
    type t = int
    fun make () = 5
    fun save () = last := SOME (X.T.make ())
  end
end
val () = M.T.save ()
val () = print (Int.toString (valOf (!M.last) + 1) ^ "\n")
