(* OS.SysErr, ahead of the structures that raise it. An error is the host's own code for it. *)
structure SystemError :>
sig
  eqtype syserror
  exception SysErr of string * syserror option
  val errorMsg : syserror -> string
  val errorName : syserror -> string
  val syserror : string -> syserror option

  val ofCode : int -> exn

  (* Calls the runtime library, and turns its failure into SysErr. *)
  val call : ('a -> 'b) -> 'a -> 'b
end =
struct
  type syserror = int
  exception SysErr of string * syserror option

  val errorMsg = _import "RecModc.Runtime.Library.SystemErrors.Message" : int -> string
  val errorName = _import "RecModc.Runtime.Library.SystemErrors.Name" : int -> string
  val codeOfName = _import "RecModc.Runtime.Library.SystemErrors.CodeOfName" : string -> int

  fun syserror name = case codeOfName name of 0 => NONE | code => SOME code

  fun ofCode code = SysErr (errorMsg code, SOME code)

  fun call f x = f x handle Primitive.SystemError (message, code) => raise SysErr (message, SOME code)
end
