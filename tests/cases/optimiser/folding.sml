(* pass: shrink *)
(* What goes through this is unknown to the optimiser, so each function below is kept whole. *)
fun hide x = Vector.sub (Vector.fromList [x], 0)
fun show n = print (Int.toString n ^ "\n")
fun attempt f x = show (hide f x) handle Overflow => print "Overflow\n" | Div => print "Div\n"

(* constants has: = 38\n *)
fun constants () = let val (a, b) = (6, ~7) in a * 7 + b div 2 + b mod 7 + Int.rem (b, 2) + size "x" end
val () = attempt constants ()

(* tooLarge has: IntAdd *)
fun tooLarge () = valOf Int.maxInt + 1
fun smallest () = valOf Int.minInt div ~1
fun byZero n = (n mod 0; 1)
val () = (attempt tooLarge (); attempt smallest (); attempt byZero 3)

(* An unused sum can still overflow. *)
fun unused n = (n + 1; 0)
val () = (attempt unused 1; attempt unused (valOf Int.maxInt))

(* guarded lacks: IntAdd|IntSubtract *)
fun guarded (i, n) = if i < n then (i + 1) div 4 else if 0 <= i then i - 1 else 0
val () = app (attempt guarded) [(~6, 0), (valOf Int.maxInt, 0), (valOf Int.minInt, valOf Int.minInt)]

(* unguarded has: IntAdd *)
fun unguarded (i, n) = if i <= n then i + 1 else 0
val () = attempt unguarded (valOf Int.maxInt, valOf Int.maxInt)

(* shifts lacks: IntDiv|IntMod *)
fun shifts n = n div 8 * 100 + n mod 8
val () = app (attempt shifts) [~17, ~16, 17]

(* letter lacks: raise *)
fun letter n = ord (chr (ord #"a" + n mod 26))
val () = attempt letter ~1

(* shared lacks: IntMultiply.*IntMultiply|IntLess.*IntLess *)
fun shared (a, b) = if a < b then (if a < b then a * b + a * b else 0) else 1
val () = attempt shared (3, 4)

fun unsigned w = if w < 0w10 then 1 else if Word.toIntX w < 0 then 2 else 3
val () = app (attempt unsigned) [0w9, 0w10, Word.notb 0w0]

fun big (n : IntInf.int) = if n = 0 then 0 else if n = 0 then 1 else 2
val () = app (attempt big) [0, IntInf.pow (2, 70)]

fun zeros () = if Real.signBit (0.0 * ~1.0) andalso not (Real.== (0.0 / 0.0, 0.0 / 0.0)) then 1 else 0
val () = attempt zeros ()
