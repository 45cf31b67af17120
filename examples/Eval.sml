(* An evaluator for a small functional language, in three modules that need one another:

     a Value may be a closure, which holds an Expr and an Env;
     an Env holds Values;
     an Expr is evaluated in an Env, and gives a Value.

   Standard ML would have us merge the three, and give up the walls between them. With
   `structure rec`, each is sealed by its own signature and alone knows how its type is made. *)

exception Error of string

structure rec Value :> sig
  type t
  val ofInt : int -> t
  val toInt : t -> int
  val closure : Env.t * string * string * Expr.t -> t
  val apply : t * t -> t
  val show : t -> string
end = struct
  datatype t =
      Int of int
    | Closure of Env.t * string * string * Expr.t

  val ofInt = Int
  val closure = Closure

  fun show (Int n) = Int.toString n
    | show (Closure (_, name, _, _)) = "<function " ^ name ^ ">"

  fun toInt (Int n) = n
    | toInt other = raise Error (show other ^ " is not a number")

  (* Env.bind wants a Value.t and `self` is a t: inside this seal, and only here, they are one type. *)
  fun apply (self as Closure (env, name, parameter, body), argument) =
        Expr.eval (Env.bind (Env.bind (env, name, self), parameter, argument), body)
    | apply (other, _) = raise Error (show other ^ " is not a function")
end

and Env :> sig
  type t
  val empty : t
  val bind : t * string * Value.t -> t
  val lookup : t * string -> Value.t
end = struct
  type t = (string * Value.t) list

  val empty = []

  fun bind (env, name, value) = (name, value) :: env

  fun lookup ([], name) = raise Error (name ^ " is not bound")
    | lookup ((key, value) :: outer, name) = if key = name then value else lookup (outer, name)
end

and Expr :> sig
  type t
  val number : int -> t
  val variable : string -> t
  val minus : t * t -> t
  val times : t * t -> t
  val ifZero : t * t * t -> t
  val function : string * string * t -> t   (* its own name, its parameter, its body *)
  val call : t * t -> t
  val eval : Env.t * t -> Value.t
end = struct
  datatype t =
      Number of int
    | Variable of string
    | Arithmetic of (int * int -> int) * t * t
    | IfZero of t * t * t
    | Function of string * string * t
    | Call of t * t

  val number = Number
  val variable = Variable
  fun minus (a, b) = Arithmetic (op -, a, b)
  fun times (a, b) = Arithmetic (op *, a, b)
  val ifZero = IfZero
  val function = Function
  val call = Call

  fun eval (_, Number n) = Value.ofInt n
    | eval (env, Variable name) = Env.lookup (env, name)
    | eval (env, Arithmetic (f, a, b)) = Value.ofInt (f (evalInt (env, a), evalInt (env, b)))
    | eval (env, IfZero (test, yes, no)) = eval (env, if evalInt (env, test) = 0 then yes else no)
    | eval (env, Function (name, parameter, body)) = Value.closure (env, name, parameter, body)
    | eval (env, Call (f, argument)) = Value.apply (eval (env, f), eval (env, argument))

  and evalInt (env, e) = Value.toInt (eval (env, e))
end

local
  open Expr

  val n = variable "n"
  val factorial =
    function ("factorial", "n",
      ifZero (n, number 1, times (n, call (variable "factorial", minus (n, number 1)))))

  fun try (text, program) =
    let val result = Value.show (eval (Env.empty, program)) handle Error why => "error: " ^ why
    in print (text ^ " => " ^ result ^ "\n") end
in
  val () = app try
    [ ("factorial", factorial)
    , ("factorial 20", call (factorial, number 20))
    , ("factorial factorial", call (factorial, factorial)) ]
end
