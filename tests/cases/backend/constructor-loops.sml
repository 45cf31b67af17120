(* Recursion under a constructor, which becomes a loop: the order of effects must stay. *)
fun show xs = print (String.concatWith " " (map Int.toString xs) ^ "\n")

fun noisy [] = []
  | noisy (x :: xs) = (print "<"; x + 1) :: noisy xs
val () = show (noisy [1, 2, 3])

fun double [] = []
  | double (x :: xs) = if x < 0 then double xs else x :: x :: double xs
val () = show (double [~1, 1, ~2, 2, ~3])

fun until (_, []) = raise Empty
  | until (rest, x :: xs) = if x = 0 then rest xs else x :: until (rest, xs)
val () = app (fn f => app (fn xs => show (until (f, xs) handle Empty => [~1])) [[0, 1, 2], [1, 2, 0, 3, 4], [1, 2]])
  [rev, double]

datatype tree = Leaf | Node of tree * int * tree | Marked of tree
fun insert (x, Leaf) = Node (Leaf, x, Leaf)
  | insert (x, Marked t) = Marked (insert (x, t))
  | insert (x, t as Node (l, y, r)) =
      if x < y then Node (insert (x, l), y, r) else if x > y then Node (l, y, insert (x, r)) else Marked t
fun flatten Leaf = []
  | flatten (Marked t) = 0 :: flatten t
  | flatten (Node (l, x, r)) = flatten l @ x :: flatten r
val older = foldl insert Leaf [5, 2, 8, 2]
val () = app (show o flatten) [foldl insert older [1, 3, 9, 7, 5], older]

datatype sum = Term of int | Plus of sum * int
fun chain 0 = Term 0
  | chain n = Plus (chain (n - 1), (print (Int.toString n); n))
fun terms (Term n) = [n]
  | terms (Plus (s, n)) = n :: terms s
val () = show (terms (chain 3))

(* The loop goes on in a handler, and ends with a value from under it. *)
exception Stuck
fun halve n = if n = 0 then 0 else if n = 1 then raise Stuck else halve (n - 2) + 1
fun halveFirst [] = []
  | halveFirst (x :: rest) = (halve x :: rest) handle _ => x :: halveFirst rest
val () = print (String.concatWith "," (map Int.toString (halveFirst [5, 7, 12, 8])) ^ "\n")
