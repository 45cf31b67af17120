(* A syntax tree split into sealed parts. Expressions contain declarations and declarations contain
   expressions, yet each module can change its representation without the other's noticing. *)

fun without (names, name) = List.filter (fn other => other <> name) names

structure rec Expr :> sig
  type t
  val variable : string -> t
  val apply : t * t -> t
  val letIn : Decl.t * t -> t
  val free : t -> string list
  val show : t -> string
end = struct
  datatype t = Variable of string | Apply of t * t | Let of Decl.t * t

  val variable = Variable
  val apply = Apply
  val letIn = Let

  fun free (Variable name) = [name]
    | free (Apply (f, argument)) = free f @ free argument
    | free (Let (decl, body)) = Decl.freeAround (decl, free body)

  fun show (Variable name) = name
    | show (Apply (f, argument)) = show f ^ " (" ^ show argument ^ ")"
    | show (Let (decl, body)) = "let " ^ Decl.show decl ^ " in " ^ show body ^ " end"
end

and Decl :> sig
  type t
  val value : string * Expr.t -> t
  val sequence : t * t -> t
  (* What is free in a declaration together with its scope, given what is free in the scope. *)
  val freeAround : t * string list -> string list
  val show : t -> string
end = struct
  type t = (string * Expr.t) list

  fun value binding = [binding]
  fun sequence (first, second) = first @ second

  fun freeAround (bindings, inScope) =
    foldr (fn ((name, e), later) => Expr.free e @ without (later, name)) inScope bindings

  fun show bindings =
    String.concatWith " " (map (fn (name, e) => "val " ^ name ^ " = " ^ Expr.show e) bindings)
end

val program =
  let
    val x = Decl.value ("x", Expr.apply (Expr.variable "f", Expr.variable "x"))
    val y = Decl.value ("y", Expr.variable "x")
  in
    Expr.letIn (Decl.sequence (x, y), Expr.apply (Expr.variable "g", Expr.variable "y"))
  end

val () = print (Expr.show program ^ "\n")
val () = print ("free: " ^ String.concatWith " " (Expr.free program) ^ "\n")
