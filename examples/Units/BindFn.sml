functor BindFn (X : LANGUAGE) for X.Bind = struct
  type t = string * X.Expr.t

  fun value binding = binding
  fun extend env (name, definition) = (name, X.Expr.eval env definition) :: env
end
