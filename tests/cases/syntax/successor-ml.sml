(* flags: --successor-ml *)
(*) Every extension at once. A line comment may hold an unmatched (* or ".
signature TREE = sig
  datatype 'a tree = | Node of 'a * 'a forest
  withtype 'a forest = 'a tree list
  val size : 'a forest -> int
end

structure Tree :> TREE = struct
  datatype 'a tree = Node of 'a * 'a forest withtype 'a forest = 'a tree list
  fun | size [] = 0
      | size (Node (_, below) :: rest) = 1 + size below + size rest
end

fun show n = print (Int.toString n ^ "\n")
do show (Tree.size [Tree.Node (1, [Tree.Node (2, [])])])

datatype t = A of int | B of int * int | C
val pick = fn | A n | B (0, n) | B (n, _) => n | C => 0
do app (show o pick) [A 1, B (0, 2), B (3, 4), C]

fun sum #[] = 0
  | sum (#[a] | #[a, 0]) = a
  | sum v = Vector.foldl op + 0 v
do app (show o sum) [#[], #[5], #[6, 0], #[1_000, 0b11, Word.toInt 0wb100]]

val (x, y) = (7, 8)
val point = {x, y : int}
do let in show (#x point); (show (#y point);); end
do print "\U00000041\n" handle | Div => ()
