(* The less usual corners of Standard ML '97's grammar. *)
fun show n = print (Int.toString n ^ "\n");

(* A top-level expression is bound to `it`. *)
6 * 7;
show it;

(* The three forms of a function clause, and fixity that ends with its scope. *)
infix 6 +++
infixr 7 **
fun a +++ b = a * 10 + b
fun (f ** g) x = f (g x)
val () = show (1 +++ 2 +++ 3)
val () = show (let infixr 6 +++ in 1 +++ 2 +++ 3 end)
val () = show (let nonfix +++ in +++ (4, 5) end)
val () = show (((fn n => n + 1) ** (fn n => n * 2) ** ~) 5)
local infix 0 at in fun f at x = f x val () = show at 8 end
val () = at (show, 9)
val () = show (foldl (op * ) 1 [2, 3, 4])

(* Forms that start with a keyword extend as far right as they can. *)
val () =
  show (if false andalso raise Div then 1 else raise Overflow handle Overflow => Div) handle Overflow => show 2
val () = show (case 1 of 0 => 0 | n => case n of 2 => 2 | _ => 3)

(* Records: numeric and symbolic labels, and labels as variables. *)
val {1 = one, 2 = two} = (1, 2)
val {a : int as b, + = plus, ...} = {a = 3, + = 4, c = 5}
val () = show (one + two + a + b + plus + #2 {2 = 100, 1 = 0})

(* Constants. *)
val () = show (0x1F + ~0x1 + Word.toInt 0wx10 + round 1.5e1 + round 25E~1 + ord #"\^A")
val () = print "a\tb\065\u0042\
               \c\n"

(* No word is newly reserved. *)
fun seal coerce canonical for = coerce + canonical + for
fun second _import = import
val () = show (seal 1 2 3 + second () 4);;

abstype set = Set of items withtype items = int list
with
  val empty = Set []
  fun size (Set items) = length items
end
val rec even = fn 0 => true | n => odd (n - 1) and odd = fn 0 => false | n => even (n - 1)
val () = show (if even 10 then size empty else 1)

signature T = sig type t end and U = sig type u end
signature BOTH = sig include T U; val x : t val y : u; end where type t = int and type u = int
functor Sum (structure B : BOTH val z : int) = struct val total = B.x + B.y + z end
structure S = Sum (structure B = struct type t = int type u = t val x = 1 val y = 2 end; val z = 3)
val () = show S.total
