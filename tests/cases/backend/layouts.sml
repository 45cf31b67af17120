(* Each form of datatype, and records in each kind of place. The functions are recursive, so that they survive. *)
fun say (name, n) = print (name ^ " " ^ Int.toString n ^ "\n")
fun times (0, _, x) = x
  | times (n, f, x) = times (n - 1, f, f x)

datatype two = Zero | One | More of two
fun count Zero = 0 | count One = 1 | count (More t) = 2 + count t
val () = say ("two constants", count (times (3, More, One)) + count (times (2, More, Zero)))

datatype many = A | B | C of int | D of many * many | E of real * string | F of many list | Unused of int
fun weigh A = 1
  | weigh B = 2
  | weigh (C n) = n
  | weigh (D (x, y)) = weigh x * weigh y
  | weigh (E (r, s)) = floor r + size s
  | weigh (F xs) = foldl (fn (x, sum) => weigh x + sum) 0 xs
  | weigh (Unused n) = n
val () = say ("tagged", weigh (F [A, B, C 30, D (B, C 200), E (1000.5, "four")]))

fun longest (best, []) = best
  | longest (NONE, s :: rest) = longest (SOME s, rest)
  | longest (SOME b, s :: rest) = longest (SOME (if size s > size b then s else b), rest)
val () = say ("option of a string", size (valOf (longest (NONE, ["a", "", "abc", "ab"]))))

val nested = [NONE, SOME NONE, SOME (SOME []), SOME (SOME [""])]
fun depth NONE = 0 | depth (SOME NONE) = 1 | depth (SOME (SOME [])) = 2 | depth _ = 3
val () = say ("nested options", foldl (fn (x, n) => 10 * n + depth x) 9 nested)

val points = Array.tabulate (5, fn i => ({x = real i, y = 2.0}, if i mod 2 = 0 then SOME (i, "p") else NONE))
val () = Array.modify (fn ({x, y}, tag) => ({x = x * y, y = x}, Option.map (fn (i, s) => (i + 1, s ^ s)) tag)) points
val () = say ("array of records",
  Array.foldl (fn (({x, y}, NONE), n) => n + floor (x + y) | ((_, SOME (i, s)), n) => n + 100 * i * size s) 0 points)

val state = ref (0, 1, "")
fun step () = let val (a, b, s) = !state in state := (b, a + b, s ^ ".") end
val () = (times (10, step, ()); say ("ref of a tuple", #1 (!state) + size (#3 (!state))))

datatype node = Node of {value : int, next : node option ref}
val last = Node {value = 1, next = ref NONE}
val first = times (4, fn n as Node {value, ...} => Node {value = value * 2, next = ref (SOME n)}, last)
val () = let val Node {next, ...} = last in next := SOME first end
fun walk (0, _) = 0
  | walk (n, Node {value, next}) = value + walk (n - 1, valOf (!next))
val () = say ("ring", walk (7, first))

val table = Vector.fromList [fn (a, b) => (b, a + b), fn (a, b) => (a * b, a), fn p => p]
val () = say ("unknown functions on tuples", op+ (Vector.foldl (fn (f, p) => f p) (3, 4) table))

val small = Array.array (3, 0)
val () = Array.update (small, 1, times (9, fn n => n * 2, 1))
val () = say ("ints that start small", Array.sub (small, 1))

fun sparse n =
  case n of
    ~4000000000 => 1 | ~1 => 2 | 0 => 3 | 1 => 4 | 2 => 5 | 4 => 6 | 1000 => 7 | 4294967296 => 8 | _ => 9
val () = say ("sparse cases",
  foldl (fn (n, code) => 10 * code + sparse n) 0 [~4000000000, ~1, 0, 1, 2, 3, 4, 1000, 4294967296, 4294967297])

val () = app (fn n => say ("rounding", ((n div 4 * 10 + n mod 4) * 100 + n div 3) * 10 + n mod 3)) [~7, ~6, ~1, 0, 7]

datatype value = Nothing | Whole of int | Part of real | Truth of bool | Several of value list | Text of string
fun grow Nothing = Whole 1
  | grow (Whole n) = Part (real n + 0.5)
  | grow (Part r) = Several [Whole (floor (r * 1000.0)), Truth (r > 1.0), Nothing]
  | grow (Truth b) = Text (Bool.toString b)
  | grow (Several vs) = Several (map grow vs)
  | grow (Text s) = Whole (size s)
fun total (Whole n) = n
  | total (Part r) = ceil r
  | total (Several vs) = foldl op+ 0 (map total vs)
  | total _ = 7
val () = app (fn n => say ("numbers beside their object", total (times (n, grow, Nothing)))) [0, 2, 3, 5]
