(* Tail calls of each kind, far more of them than any stack would hold. *)
fun say (name, n) = print (name ^ " " ^ Int.toString n ^ "\n")
val count = 70000000

val table = Array.array (2, fn (_ : int, sum : int) => (sum, 0.0, ""))
fun next (0, sum) = (sum, 0.5, "end")
  | next (n, sum) = Array.sub (table, n mod 2) (n - 1, sum)
val () = Array.update (table, 0, fn (n, sum) => next (n, sum + 1))
val () = Array.update (table, 1, fn (n, sum) => next (n, sum + 2))
val () = let val (n, r, s) = next (count, 0) in say ("unknown, with several results", n + ceil r + size s) end

val wide = Array.array (2, fn (a : int, _ : int, _ : int, _ : int, _ : int, _ : int, _ : int, _ : string) => a)
val narrow = Array.array (2, fn n : int => n)
val () = Array.modifyi (fn (i, _) => fn (a, b, c, d, e, f, g, s) =>
  if a = 0 then b + c + d + e + f + g + size s else Array.sub (narrow, i) (a - 1)) wide
val () = Array.modifyi (fn (i, _) => fn n => Array.sub (wide, 1 - i) (n, 1, 2, 3, 4, 5, i, "wide")) narrow
val () = say ("more arguments than registers", Array.sub (narrow, 0) 2000001)

exception Again
fun retry n = (if n > 0 then raise Again else n div 1) handle Again => retry (n - 1)
val () = say ("from a handler", retry count)
