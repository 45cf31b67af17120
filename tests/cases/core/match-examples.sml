(* warning: inexhaustive *)
(* warning: redundant *)
datatype shape = Dot | Line of int * shape | Box of {width : int, inner : shape list}
fun a Dot = 0 | a (Line (_, Dot)) = 1 | a (Box _) = 2
fun b [] _ = 0 | b (_ :: _) (SOME true) = 1
val c = fn Box {width = 0, ...} => 0 | Dot => 1 | Line _ => 2
fun d "" = 0 | d "a" = 1
fun e (SOME _) = 0 | e NONE = 1 | e (SOME [1]) = 2
