(* A cell is relinked only when nothing can read it again: here something always can. *)
fun upto (lo, hi) = if lo > hi then [] else lo :: upto (lo + 1, hi)
fun show list = print (String.concatWith " " (map Int.toString list) ^ "\n")
val n = 4 + length (CommandLine.arguments ())
exception Stop

fun usedAfter () = let val xs = upto (1, n) val ys = rev xs in show ys; show xs end
fun tailUsedAfter () = case upto (1, n) of xs as _ :: rest => (show (rev xs); show rest) | [] => ()
fun wholeUsedAfter () = case upto (1, n) of xs as _ :: _ :: rest => (show (rev rest); show xs) | _ => ()
fun twice () = let val xs = upto (1, n) in show (List.revAppend (xs, xs)) end
fun sharedTail () = let val xs = upto (1, n) val (a, b) = (8 :: xs, 9 :: xs) in show (rev a); show (rev b) end
fun inLoop () = let val xs = upto (1, n) fun loop 0 = () | loop i = (show (rev xs); loop (i - 1)) in loop (n - 2) end

fun inClosure () =
  let val xs = upto (1, n) val later = ref (fn () => show xs)
  in show (rev xs); app (fn f => !f ()) [later, later] end

fun stored () =
  let val xs = upto (1, n) val cells = Array.array (n, xs)
  in show (rev xs); show (Array.sub (cells, 1)) end

fun onOnePath () = let val xs = upto (1, n) val ys = if n > 0 then rev xs else [] in show ys; show xs end

fun inHandler () =
  let val xs = upto (1, n)
  in show (List.filter (fn x => if x = n then raise Stop else x <> 2) xs handle Stop => xs) end

fun asElement () = let val xs = upto (1, n) val both = [xs, xs] in app (show o rev) both end

fun constant () =
  let fun fixed k = if k = 0 then [1, 2, 3] else k :: fixed (k - 1)
  in show (rev (fixed n)); show (fixed n) end

fun eachStep () =
  let fun loop ([], acc) = acc | loop (x :: rest, acc) = (show acc; loop (rest, x :: acc))
  in show (rev (loop (upto (1, n), []))) end

fun merge (xs as x :: xs', ys as y :: ys') = if x < y then x :: merge (xs', ys) else y :: merge (xs, ys')
  | merge ([], ys) = ys
  | merge (xs, []) = xs
fun merged () = let val xs = upto (2, n) in show (merge (merge (upto (1, 3), upto (2, 5)), xs)); show xs end

fun mapped () = let val xs = upto (1, n) in show (map (fn x => x * x) xs); show xs end
fun headReadAfter () = let val xs = upto (1, n) in show (map (fn x => x + 1) xs); show [hd xs, hd (tl xs)] end
fun doubled () = let fun go [] = [] | go (x :: rest) = x + 1 :: x :: go rest in show (go (upto (1, n))) end

val () =
  app (fn test => test ())
    [usedAfter, tailUsedAfter, wholeUsedAfter, twice, sharedTail, inLoop, inClosure, stored, onOnePath, inHandler,
     asElement, constant, eachStep, merged, mapped, headReadAfter, doubled]
