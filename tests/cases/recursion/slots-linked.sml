(* One part of the forward declaration provides another; an exception can provide a value. *)
signature PART = sig val n : int exception Stop of int end
structure M = rec (X : sig structure Copy : PART structure Real : PART val Halt : int -> exn end) struct
  structure Copy = X.Real
  structure Real = struct val n = 3 exception Stop of int end
  exception Halt = X.Copy.Stop
  val result = (raise X.Halt X.Copy.n) handle Real.Stop n => n + 1
end
val () = print (Int.toString M.result ^ "\n")
