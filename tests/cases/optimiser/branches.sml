(* pass: simplify *)
(* pass: sink *)
(* What goes through this is unknown to the optimiser, so each function below is kept whole. *)
fun hide x = Vector.sub (Vector.fromList [x], 0)
fun show n = print (Int.toString n ^ "\n")

(* order lacks: construct|call *)
fun order (a, b) = case Int.compare (a, b) of LESS => a + 1 | EQUAL => 0 | GREATER => b - 1
val () = app (show o hide order) [(1, 5), (5, 5), (9, 5)]

(* logic lacks: construct *)
fun logic (a, b) = if (a < 0 orelse not (b < 0)) andalso a <> b then a * b else a + b
val () = app (show o hide logic) [(~2, ~3), (2, ~3), (2, 3), (2, 2)]

(* optional lacks: SOME|record\( *)
fun optional n =
  case (if n > 9 then SOME (n, 1) else if n < 0 then SOME (2, n) else NONE) of SOME (a, b) => a - b | NONE => 0
val () = app (show o hide optional) [10, ~4, 3]

(* One jump knows its constructor and the other does not, and an arm uses the whole value. *)
fun orElse (first, n) = case (if n = 0 then SOME 7 else first) of NONE => SOME n | found => found
val () = app (show o valOf o hide orElse) [(NONE, 0), (NONE, 1), (SOME 2, 1)]

(* leaves lacks: try|raise|ExceptionNew *)
exception Early of int
fun leaves n = (if n < 0 then raise Early n else 1) handle Early m => m
val () = app (show o hide leaves) [~5, 5]

(* What follows a handler is not under it, however it is reached. *)
exception Late
fun outside (f, n) =
  let val m = (if n = 0 then 1 else f n) handle Late => 2
  in if m = 1 then raise Late else m end
val () = app (fn n => show (hide outside (fn 1 => raise Late | n => n, n) handle Late => ~1)) [0, 1, 3]

(* Each call makes an exception of its own. *)
fun generative (0, raiser) = raiser ()
  | generative (n, raiser) =
      let exception Mine in generative (n - 1, if n = 2 then fn () => raise Mine else raiser) handle Mine => n end
val () = show (hide generative (3, fn () => 0))

(* late has: true =>.*val pair% = record *)
fun late (f, n) = let val pair = (n, n) in if n > 0 then f pair else 0 end
val () = show (hide late (op +, 4))

(* A field is read before a call, or the whole record would stay alive during it. *)
(* early has: val kept% = select.*call *)
fun early (f, ref (kept, given)) = if f given then kept else 0
val () = show (hide early (null, ref (8, [] : int list)))
