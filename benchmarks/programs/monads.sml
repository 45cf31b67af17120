(* Stresses monadic code built by functors: state over errors, a list monad, and a reader-writer evaluator. *)

infix 1 >>= >>

signature MONAD =
sig
  type 'a t
  val return : 'a -> 'a t
  val >>= : 'a t * ('a -> 'b t) -> 'b t
end

functor Combinators (M : MONAD) =
struct
  open M
  fun m >> next = m >>= (fn () => next ())
  fun for (lo, hi) body = if lo > hi then return () else body lo >> (fn () => for (lo + 1, hi) body)
  fun mapM _ [] = return []
    | mapM f (x :: xs) = f x >>= (fn y => mapM f xs >>= (fn ys => return (y :: ys)))
end

structure Result =
struct
  datatype 'a t = Ok of 'a | Failed of string
  val return = Ok
  fun (Ok x) >>= f = f x
    | (Failed why) >>= _ = Failed why
end

structure Choice =
struct
  type 'a t = 'a list
  fun return x = [x]
  fun xs >>= f = List.concat (map f xs)
  fun guard ok = if ok then [()] else []
end

functor StateT (type state structure Inner : MONAD) =
struct
  type 'a t = state -> ('a * state) Inner.t
  fun return x s = Inner.return (x, s)
  fun (m >>= f) s = Inner.>>= (m s, fn (x, s') => f x s')
  fun get s = Inner.return (s, s)
  fun put s _ = Inner.return ((), s)
  fun lift m s = Inner.>>= (m, fn x => Inner.return (x, s))
end

structure Counter = StateT (type state = int structure Inner = Result)

datatype tree = Leaf of int | Fork of tree list
datatype expr = Number of int | Tick | Sum of expr * expr | Quotient of expr * expr

local
  structure C = Combinators (Counter)
  open Counter C
in
  val fresh = get >>= (fn n => put (n + 1) >> (fn () => return n))

  fun countMultiples limit =
    for (1, limit) (fn i => if i mod 3 = 0 then get >>= (fn n => put ((n + i) mod 1000003)) else return ())

  fun label (Leaf _) = fresh >>= (return o Leaf)
    | label (Fork parts) = mapM label parts >>= (return o Fork)

  fun eval (Number n) = return n
    | eval Tick = fresh
    | eval (Sum (a, b)) = eval a >>= (fn x => eval b >>= (fn y => return ((x + y) mod 10007)))
    | eval (Quotient (a, b)) =
        eval a >>= (fn x => eval b >>= (fn y =>
          if y < 0 then lift (Result.Failed "negative") else return (x div (y + 1))))

  fun repeatedly (times, m) = for (1, times) (fn _ => m >>= (fn _ => return ()))
end

fun triples limit =
  let
    open Choice
    fun range (lo, hi) = List.tabulate (hi - lo + 1, fn i => lo + i)
  in
    range (1, limit) >>= (fn c => range (1, c) >>= (fn b => range (1, b) >>= (fn a =>
      guard (a * a + b * b = c * c) >>= (fn () => return (a, b, c)))))
  end

fun bush 0 = Leaf 0
  | bush depth = Fork (List.tabulate (3, fn _ => bush (depth - 1)))

fun formula 0 = Tick
  | formula depth =
      (if depth mod 4 = 1 then Quotient else Sum) (formula (depth - 1), Sum (Number depth, formula (depth - 1)))

fun report (name, m) =
  print (name ^ " " ^ (case m 0 of Result.Ok (_, n) => Int.toString n | Result.Failed why => why) ^ "\n")

fun main () =
  ( report ("loop", countMultiples 20000000)
  ; report ("labels", repeatedly (300, label (bush 9)))
  ; report ("evaluation", repeatedly (400, eval (formula 13)))
  ; print ("triples " ^ Int.toString (length (triples 350)) ^ "\n")
  )
