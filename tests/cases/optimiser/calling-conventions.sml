(* pass: uncurry *)
(* pass: flatten-parameters *)
(* pass: flatten-results *)
(* pass: useless-parameters *)
(* pass: inline-base-cases *)
(* What goes through this is unknown to the optimiser, so each function below is kept whole. *)
fun hide x = Vector.sub (Vector.fromList [x], 0)
fun show n = print (Int.toString n ^ "\n")

(* paths lacks: \n +fun |record\( *)
fun paths 0 _ = 1
  | paths _ 0 = 1
  | paths m n = paths (m - 1) n + paths m (n - 1)
val () = app (fn n => show (paths (hide 4) n)) [3, 4]
val () = app (show o hide (paths 2)) [1, 2]

(* Work between two arguments is done once for each first argument. *)
fun staged n = (print "staging\n"; fn m => n + m)
val () = let val add = staged (hide 1) in show (add 1 + add 2 + staged 3 4) end

(* walk lacks: record\( *)
fun walk (0, {x, y}) = x * 100 + y
  | walk (n, {x, y}) = 1 + walk (n - 1, {x = y, y = x + 1})
val () = show (walk (hide 5, {x = 0, y = 0}) + walk (hide 2, hide {x = 3, y = 4}))

(* pairs has: values\( *)
(* pairs lacks: record\( *)
fun pairs 0 = (0, 1)
  | pairs n = let val (a, b) = pairs (n - 1) in (b, a + b) end
val () = show (#1 (pairs (hide 10)) + #2 (pairs (hide 11)))

(* A result that comes from an unknown tail call stays whole, and the call stays a tail call. *)
val again : (int -> int * int) ref = ref (fn n => (n, n))
fun bounce n = if n = 0 then (1, 2) else !again (n - 1)
val () = (again := bounce; show (#2 (bounce (hide 1000000))))

(* idle has: idle%\(\w*%\) = *)
fun idle (n, step, junk) = if n <= 0 then 0 else 1 + idle (n - step, step, n :: junk)
val () = show (idle (hide 10, 3, []) + idle (hide 4, 3, [1]))

(* An argument that nothing uses is still evaluated. *)
fun ignoring (0, _) = 0
  | ignoring (n, m) = 1 + ignoring (n - 1, m * m)
val () = show (ignoring (hide 9, hide 2)) handle Overflow => print "Overflow\n"

(* leaves has: switch.*switch.*call leaves.*switch.*call leaves *)
datatype tree = Leaf | Fork of tree * tree
fun leaves Leaf = 1
  | leaves (Fork (a, b)) = leaves a + leaves b
fun grow 0 = Leaf
  | grow n = Fork (grow (n - 1), grow (n div 2))
val () = show (leaves (grow (hide 6)) + leaves (hide Leaf))

(* A call under a constructor is left for the back end to make a loop of. *)
(* evens lacks: switch.*switch.*switch *)
fun evens [] = []
  | evens (n :: rest) = if n mod 2 = 0 then n :: evens rest else evens rest
val () = show (length (evens (hide [1, 2, 3, 4])) + length (evens (hide [6])))
