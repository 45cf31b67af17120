(* Decision trees: overlapping columns, constants, references, exceptions under two names, and bindings that fail. *)
(* warning: inexhaustive *)
fun say s = print (s ^ "\n")
datatype colour = R | B
datatype tree = E | T of colour * tree * int * tree
fun shape (T (B, T (R, T (R, _, a, _), _, _), _, _)) = a
  | shape (T (B, T (R, _, _, T (R, _, b, _)), _, _)) = 10 * b
  | shape (T (B, _, _, T (R, T (R, _, c, _), _, _))) = 100 * c
  | shape (T (_, _, n, _)) = ~n
  | shape E = 0
fun red n = T (R, E, n, E)
val () = say (String.concatWith " " (map (Int.toString o shape)
  [T (B, T (R, red 1, 0, red 2), 0, E), T (B, T (R, E, 0, red 2), 0, E), T (B, red 0, 0, T (R, red 3, 0, E)), red 4, E]))
fun word ("one", _) = 1 | word (_, #"x") = 2 | word ("two", #"y") = 3 | word _ = 4
val () = say (concat (map (Int.toString o word) [("one", #"x"), ("two", #"x"), ("two", #"y"), ("", #"y")]))
fun big (100000000000000000000 : IntInf.int) = "huge" | big 1 = "one" | big _ = "other"
val () = say (big (IntInf.pow (10, 20)) ^ big 1 ^ big 2)
exception A of int
exception Alias = A
fun which (A 1) = "A1" | which (Alias 2) = "Alias2" | which (A n) = "A" | which _ = "?"
val () = say (concat (map which [Alias 1, A 2, A 3, Div]))
fun swap (r as ref (a, b)) = (r := (b, a); a)
val () = say (Int.toString (swap (ref (1, 2))))
val () = say (let val [x, y] = [1, 2, 3] in "bound" end handle Bind => "Bind")
val (first, identity) :: _ = [(1, fn x => x)]
val () = say (identity "poly" ^ Int.toString (identity first))
val {b = second, ...} = {b = (print "b"; 2), a = (print "a"; 1), 10 = (), 9 = ()}
val () = say (Int.toString second)
