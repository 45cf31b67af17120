(* Functions that are closed, lifted, share one closure, or hold one another. *)
fun say (name, n) = print (name ^ " " ^ Int.toString n ^ "\n")

datatype machine = State of int -> int * machine
fun alternate (a, b) =
  let
    fun add n = (n + a, State multiply)
    and multiply n = (twice n * b, State add)
    and twice n = if n > 1000 then twice (n - 1000) else 2 * n + a
  in
    State add
  end
fun drive (0, n, _) = n
  | drive (steps, n, State f) = let val (m, next) = f n in drive (steps - 1, m, next) end
val () = say ("hold one another", drive (7, 1, alternate (3, 5)) + drive (4, 2, alternate (1, 7)))

fun crowded [a, b, c, d, e, f, g, h, i, j] =
      let
        fun even 0 = a + b + c + d + e
          | even n = 1 + odd (n - 1)
        and odd 0 = f * g * h * i * j
          | odd n = 2 + even (n - 1)
      in
        map (fn n => even n + odd (n + 2)) [3, 4]
      end
  | crowded _ = []
val () = app (fn xs => app (fn n => say ("share a closure", n)) (crowded xs))
  [List.tabulate (10, fn i => i), List.tabulate (10, fn i => 2 * i), []]

fun counters n =
  let fun loop (i, made) = if i = n then made else loop (i + 1, (fn () => i) :: made)
  in loop (0, []) end
val () = say ("capture a loop's variable", foldl (fn (f, n) => 10 * n + f ()) 0 (counters 5))

fun swap (0, a, b, c) = 100 * a + 10 * b + c
  | swap (n, a, b, c) = swap (n - 1, b, c, a)
val () = say ("parameters move at once", swap (4, 1, 2, 3))
