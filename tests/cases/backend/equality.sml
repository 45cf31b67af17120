(* Structural equality at each kind of shape, and along data too long for a recursion. *)
fun show results = print (implode (map (fn true => #"T" | false => #"F") results) ^ "\n")
fun times (0, _, x) = x
  | times (n, f, x) = times (n - 1, f, f x)
fun member (_, []) = false
  | member (x, y :: ys) = x = y orelse member (x, ys)

datatype term = Var of int | App of string * term list | Hole | Pair of {left : term, right : term option}
val terms = [Var 1, App ("f", [Var 1, Hole]), Hole, Pair {left = Hole, right = SOME (Var 2)}]
val () = show (map (fn t => member (t, terms))
  [Var 1, Var 2, App ("f" ^ "", [Var 1, Hole]), App ("f", [Var 1]), Hole,
   Pair {left = Hole, right = NONE}, Pair {left = Hole, right = SOME (Var 2)}])

val () = show (map (fn x => member (x, [SOME (1, "a"), NONE])) [NONE, SOME (1, "a"), SOME (1, "b"), SOME (0, "")])
val () = show (map (fn xs => member (vector xs, [vector [(1, 2)], vector []])) [[], [(1, 2)], [(1, 3)], [(1, 2), (1, 2)]])

val cell = ref (1, 2)
val empty : int array = Array.fromList []
val () = show [member (cell, [cell]), member (ref (1, 2), [cell]), member (empty, [empty]),
               member (Array.array (1, 0), [Array.array (1, 0)])]

datatype snoc = Lin | Snoc of snoc * int
fun long last = times (3000000, fn xs => 0 :: xs, [last])
fun leaning first = times (3000000, fn s => Snoc (s, 0), Snoc (Lin, first))
val () = show [long 1 = long 1, long 1 = long 2, leaning 1 = leaning 1, leaning 1 = leaning 2]
