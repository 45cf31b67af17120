(* How the stream layer reports what goes wrong in a reader or writer. *)
structure StreamFailure =
struct
  fun fail (name, function, cause) = raise IO.Io {name = name, function = function, cause = cause}

  fun guard (name, function) action =
    action ()
    handle IO.Io {cause = IO.ClosedStream, ...} => fail (name, function, IO.ClosedStream)
         | cause => fail (name, function, cause)

  (* An optional operation of a reader or writer, with the cause to give if it is absent. *)
  fun require (SOME operation, _) = operation
    | require (NONE, cause) = raise cause
end
