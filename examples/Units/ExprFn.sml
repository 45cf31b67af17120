functor ExprFn (X : LANGUAGE) for X.Expr = struct
  datatype t = Number of int | Variable of string | Times of t * t | Let of X.Bind.t * t

  val number = Number
  val variable = Variable
  val times = Times
  val letIn = Let

  fun eval _ (Number n) = n
    | eval env (Variable name) =
        (case List.find (fn (other, _) => other = name) env of
           SOME (_, n) => n
         | NONE => raise Fail ("unbound variable " ^ name))
    | eval env (Times (left, right)) = eval env left * eval env right
    | eval env (Let (binding, body)) = eval (X.Bind.extend env binding) body
end
