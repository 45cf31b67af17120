(* Raises that are jumps, that are pending and that are thrown, and handlers that meet more than one of these. *)
fun say (name, n) = print (name ^ " " ^ Int.toString n ^ "\n")
exception Found of int * string
exception Other

fun search (_, []) = (0, "")
  | search (f, x :: xs) = (f x; let val (n, s) = search (f, xs) in (n + 1, s) end)
fun classify f =
  #1 (search (f, [1, 2, 3]))
  handle Found (n, s) => 10 * n + size s | Div => ~1 | Overflow => ~2 | Subscript => ~3 | Size => ~4
val largest = valOf Int.maxInt
val cells = Array.array (3, (0, 0))
val () = app (fn f => say ("classify", classify f handle Other => ~5))
  [ignore,
   fn x => if x = 2 then raise Found (x, "abc") else (),
   fn x => ignore (1 div (x - 2)),
   fn x => ignore (largest - 2 + x),
   fn x => ignore (largest div 2 * x),
   fn x => Array.update (cells, x, (x, x)),
   fn x => ignore (Array.sub (cells, x * 4294967296)),
   fn x => ignore (String.sub ("abc", x - 2)),
   fn x => ignore (Array.array (1 - x, 0)),
   fn x => Array.update (cells, 7, (x div 0, 0)),
   fn _ => raise Other]

fun near (a, b) = (a * b - ~a + b) handle Overflow => 0
val () = app (fn p => say ("beside its handler", near p)) [(2, 3), (largest, 2), (1, largest), (~largest - 1, 0)]
fun quotient (a, b) = a div b + a mod b handle Overflow => 1 | Div => 2
val () = app (fn p => say ("division", quotient p)) [(~largest - 1, ~1), (1, 0), (7, ~2)]

fun generative 0 = (fn () => (), fn f => (f (); 0))
  | generative n =
      let exception Local
      in (fn () => raise Local, fn f => (f (); 0) handle Local => n) end
val [(raise1, catch1), (raise2, catch2)] = map generative [1, 2]
val () = say ("generative", catch1 (fn () => ignore (catch2 raise1)) * 10 + catch2 raise2)

fun finally (f, cleanUp) = (f () before cleanUp ()) handle e => (cleanUp (); raise e)
fun nest 0 = raise Fail "bottom"
  | nest n = finally (fn () => nest (n - 1), fn () => print (Int.toString n ^ " ") handle Other => ())
val () = nest 3 handle Fail message => print (message ^ "\n")

fun progress xs =
  let val reached = ref 0
  in (app (fn x => reached := !reached + 10 div x) xs; ~1) handle _ => !reached end
val () = say ("state survives", progress [1, 2, 0, 5] + progress [1])

fun stepped n = (n + 2) - 5 handle Overflow => 0
val () = app (fn n => say ("at the edge", Int.sign (stepped n))) [largest - 2, largest - 1, ~largest + 2, ~largest + 1]
