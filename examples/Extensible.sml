(* Extensible evaluators. Each feature is a functor over "the whole language", whatever that turns out
   to be. A language picks its features and passes them itself: a fixpoint of functors. *)

signature LANGUAGE = sig
  type term
  val eval : (string * int) list -> term -> int
end

functor Arithmetic (Whole : LANGUAGE) = struct
  datatype term = Number of int | Sum of Whole.term * Whole.term

  fun eval _ (Number n) = n
    | eval env (Sum (a, b)) = Whole.eval env a + Whole.eval env b
end

functor Binding (Whole : LANGUAGE) = struct
  datatype term = Variable of string | Let of string * Whole.term * Whole.term

  fun eval env (Variable name) = #2 (valOf (List.find (fn (key, _) => key = name) env))
    | eval env (Let (name, value, body)) = Whole.eval ((name, Whole.eval env value) :: env) body
end

(* A language of sums alone. *)
structure Calculator = rec (Self : LANGUAGE) struct
  structure A = Arithmetic (Self)
  datatype term = Arithmetic of A.term
  fun eval env (Arithmetic term) = A.eval env term
end

(* The same functor, unchanged, now adds up terms that have variables in them. *)
structure Algebra = rec (Self : LANGUAGE) struct
  structure A = Arithmetic (Self)
  structure B = Binding (Self)
  datatype term = Arithmetic of A.term | Binding of B.term
  fun eval env (Arithmetic term) = A.eval env term
    | eval env (Binding term) = B.eval env term
end

fun report (text, n) = print (text ^ " => " ^ Int.toString n ^ "\n")

local
  open Calculator
  val number = Arithmetic o A.Number
in
  val () = report ("1 + 2", eval [] (Arithmetic (A.Sum (number 1, number 2))))
end

local
  open Algebra
  val x = Binding (B.Variable "x")
  val double = Binding (B.Let ("x", Arithmetic (A.Number 21), Arithmetic (A.Sum (x, x))))
in
  val () = report ("let x = 21 in x + x", eval [] double)
end
