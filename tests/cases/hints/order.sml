(* error: unbound *)
fun even 0 = true | even n = odd (n - 1)
fun odd 0 = false | odd n = even (n - 1)
val factorial = fn 0 => 1 | n => n * factorial (n - 1)
type rose = rose list
datatype tree = Node of forest
datatype forest = Trees of tree list
structure Expr = struct fun size binding = Bind.size binding end
structure Bind = struct fun size _ = 1 end
structure Ping = struct fun go n = Pong.go n end and Pong = struct fun go n = n end
signature STREAM = sig structure Rest : STREAM end
fun attempt () = raise Later
exception Later
