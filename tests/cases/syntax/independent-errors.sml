(* error: syntax *)
structure A = struct
  val pair = (1, 2
  val list = [1, 2)
  fun f x = if x then 1
  val k = 3 + if true then 1 else 2
  fun g 0 = case 1 of _ => 2
    | g n = 3
  val end = 3
  val fine = 1
end

signature S = sig
  val x int
  type t = int *
end

val letter = 'a'
val y = let x = 1 in x end
