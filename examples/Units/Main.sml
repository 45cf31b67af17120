structure Language = rec (X : LANGUAGE) struct
  structure Expr = ExprFn (X)
  structure Bind = BindFn (X)
end

open Language Language.Expr

val program = letIn (Bind.value ("x", number 6), times (variable "x", number 7))
val () = print (Int.toString (eval [] program) ^ "\n")
