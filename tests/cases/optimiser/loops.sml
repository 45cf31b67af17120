(* pass: contify *)
(* pass: local-refs *)
(* What goes through this is unknown to the optimiser, so each function below is kept whole. *)
fun hide x = Vector.sub (Vector.fromList [x], 0)
fun show n = print (Int.toString n ^ "\n")

(* words lacks: call|\n +fun *)
fun words text =
  let
    fun between (i, n) =
      if i = size text then n else if String.sub (text, i) = #" " then between (i + 1, n) else inside (i, n + 1)
    and inside (i, n) = if i < size text andalso String.sub (text, i) <> #" " then inside (i + 1, n) else between (i, n)
  in
    between (0, 0)
  end
val () = show (hide words " one two  three")

(* Each round's closure keeps that round's variables. *)
fun collect (0, made) = made
  | collect (n, made) = collect (n - 1, (fn () => n) :: made)
val () = app (fn f => show (f ())) (hide collect (3, []))

fun swap (0, a, b) = a * 10 + b
  | swap (n, a, b) = swap (n - 1, b, a)
val () = show (hide swap (3, 1, 2))

(* A call under a handler is no tail call: each round adds a handler. *)
exception Up of int
fun climb 0 = raise Up 0
  | climb n = climb (n - 1) handle Up m => if n = 4 then m else raise Up (m + n)
val () = show (hide climb 4)

(* triangle lacks: Ref|call *)
fun triangle n =
  let val (i, sum) = (ref 0, ref 0)
  in
    while !i < n do (i := !i + 1; if !i mod 2 = 0 then sum := !sum + !i else (); app (fn k => sum := !sum + k) [1, 2]);
    !sum
  end
val () = show (hide triangle 6)

(* A handler sees what was assigned before the raise. *)
fun progress f = let val stage = ref 0 in (stage := 1; f (); stage := 2; f (); !stage) handle Up _ => ~ (!stage) end
val () = app (show o hide progress) [fn () => (), fn () => raise Up 0]

(* counter has: RefNew *)
fun counter start = let val n = ref start in fn () => (n := !n + 1; !n) end
val () = let val next = hide counter 5 in show (next () + next ()) end

fun identity n = let val (a, b) = (ref n, ref n) in if a = b then 1 else if a = a then 2 else 3 end
val () = show (hide identity 0)
