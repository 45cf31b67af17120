(* pass: static-arguments *)
(* pass: raise-arity *)
infix 1 >>=
(* What goes through this is unknown to the optimiser, so each function below is kept whole. *)
fun hide x = Vector.sub (Vector.fromList [x], 0)
fun show n = print (Int.toString n ^ "\n")

fun fold _ acc [] = acc
  | fold f acc (x :: xs) = fold f (f (x, acc)) xs

(* sums lacks: call|\n +fun *)
fun sums (k, xs) = fold (fn (x, sum) => sum + k * x) 0 xs + fold (op * ) 1 xs
val () = show (hide sums (10, [1, 2, 3, 4]))

fun foldBack _ last [] = last
  | foldBack f last (x :: xs) = f (x, foldBack f last xs)

(* signs has: IntSubtract *)
(* signs lacks: call f% *)
fun signs xs = foldBack op- 0 xs + foldBack Int.max 0 xs
val () = show (hide signs [1, 2, 3, 4])

(* A function argument that changes stays an argument. *)
fun alternate (_, _, 0, x) = x
  | alternate (f, g, n, x) = alternate (g, f, n - 1, f x)
val () = show (hide alternate (fn x => x + 1, fn x => x * 2, 5, 0))

fun return x s = (x, s)
fun (m >>= f) s = let val (x, s') = m s in f x s' end
fun modify f s = ((), f s)

fun count 0 = return ()
  | count n = (if n mod 2 = 0 then modify (fn s => s + n) else return ()) >>= (fn () => count (n - 1))

(* total lacks: call|\n +fun |record\( *)
fun total n = #2 (count n 0)
val () = show (hide total 100)

(* Raising the arity neither repeats an effect, nor moves it past another or under a handler. *)
fun noisy n = (print "made\n"; if n > 0 then fn s => s + n else noisy (n + 1))
val () = show (noisy (hide 0) 1 + noisy (hide 1) (print "argument\n"; 2))
val () = let val f = noisy (hide 1) in show (f 1 + f 2) end

exception Stop
fun wary n =
  (if n < 0 then raise Stop else fn s => if s = 0 then raise Stop else wary (n - 1) (s - 1))
  handle Stop => fn _ => 0
val () = app (fn (n, s) => show (wary n s handle Stop => ~1)) (hide [(1, 5), (5, 1)])

(* Inlining ends on a function that is applied to itself. *)
datatype self = Self of self * int -> int
fun spin (me as Self f, n) = if n = 0 then 0 else 1 + f (me, n - 1)
val () = show (spin (Self spin, hide 50))
