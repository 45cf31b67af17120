(* error: type-mismatch *)
fun add (a, b) = a + b
val tupled = add 1 2
val curried = List.map (fn n => n + 1, [1, 2])
val count = ref 0
val () = count := count + 1
val half = 3 / 2
val mixed = [1, 2.0]
val label = "n = " ^ 3
val same = 1.0 = 2.0
fun fail () = raise Fail
fun greet () = (
  print "hello"
  print "world")

(* No advice fits these. *)
val lists = ["a"] @ [1]
fun isEmpty (text : string) = case text of 0 => true | _ => false
