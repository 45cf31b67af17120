(* All of General is in the top-level environment, so it is declared there first. *)

datatype order = LESS | EQUAL | GREATER

exception Chr
exception Domain
exception Fail of string
exception Span

val ! = _prim "RefGet" : 'a ref -> 'a
val op := = _prim "RefSet" : 'a ref * 'a -> unit
val exnName = _prim "ExceptionName" : exn -> string

fun (f o g) x = f (g x)
fun a before () = a
fun ignore _ = ()
fun not b = if b then false else true
fun a <> b = not (a = b)

local
  val op ^ = PrimString.^
in
  fun exnMessage (Fail message) = "Fail: " ^ message
    | exnMessage (Primitive.Undefined path) = "Undefined: " ^ path
    | exnMessage (Primitive.SystemError (message, _)) = "SystemError: " ^ message
    | exnMessage (Primitive.DotNet (typeName, message)) = typeName ^ ": " ^ message
    | exnMessage e = exnName e
end

structure General : GENERAL =
struct
  type unit = unit
  type exn = exn
  datatype order = datatype order

  exception Bind = Bind
  exception Match = Match
  exception Chr = Chr
  exception Div = Div
  exception Domain = Domain
  exception Fail = Fail
  exception Overflow = Overflow
  exception Size = Size
  exception Span = Span
  exception Subscript = Subscript

  val exnName = exnName
  val exnMessage = exnMessage
  val ! = !
  val op := = op :=
  val op o = op o
  val op before = op before
  val ignore = ignore
end
