(* One binding for each rule of the facade. *)
exception Stop
exception Bad of string * int

fun square side = Shape.Box {width = side, height = side}
fun ones n = List.foldl Stack.push Stack.empty (List.tabulate (n, fn _ => 1))

structure Basic = struct
  val answer = 42
  fun bytes text = (size text, text ^ "é")
  fun scalars (b, c, w : word, i : Int32.int, x : Word8.word) = (not b, Char.succ c, w - 0w1, ~ i, x + 0w1)
  fun power n = IntInf.pow (2, n)
  fun split {text, at} = {left = String.substring (text, 0, at), right = String.extract (text, at, NONE)}
  fun evens numbers = List.filter (fn n => n mod 2 = 0) numbers
  fun reversed (v : string vector) = Vector.fromList (Vector.foldl op:: [] v)
  fun parse text = Int.fromString text
  fun greet (SOME name) = SOME ("hello " ^ name) | greet NONE = NONE
  fun present (names : string option list) = length (List.mapPartial (fn name => name) names)
  val compare = String.compare
  fun op ++ (a, b) = a + b + 1
  fun double' n = 2 * n
  structure Inner = struct val class = "nested" end
end

structure Higher = struct
  fun add a b = a + b
  fun counter start = let val next = ref start in fn () => (next := !next + 1; !next) end
  fun fold (f : int * string -> string) = foldl f "" [1, 2, 3]
  fun each (f : string -> unit, items) = app f items
  fun swap (a, b) = (b, a)
  fun member (x, items) = List.exists (fn y => y = x) items
  fun guarded (f : unit -> int) = f () handle Bad (_, n) => n
end

structure State = struct
  val total = ref 0
  fun bump () = total := !total + 1
  fun fill cells = Array.modify (fn n => n * n) cells
end

structure Trees = struct
  datatype 'a tree = Leaf | Node of 'a tree * 'a * 'a tree
  datatype id = Id of int
  fun fail 0 = raise Stop | fail 1 = raise Bad ("one", 1) | fail n = n * n * n
end

val () = print "toolbox\n"
