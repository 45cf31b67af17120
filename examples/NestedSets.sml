(* A set of its own elements. An element is an atom or a set of elements, so the ordinary set functor
   is applied to a type that is defined from the functor's result. *)

signature ORDERED = sig
  type t
  val compare : t * t -> order
end

signature SET = sig
  type item
  type t
  val empty : t
  val add : item * t -> t
  val toList : t -> item list
  val compare : t * t -> order
end

functor ListSet (Item : ORDERED) :> SET where type item = Item.t = struct
  type item = Item.t
  type t = item list

  val empty = []

  fun add (x, []) = [x]
    | add (x, set as y :: rest) =
        case Item.compare (x, y) of
          LESS => x :: set
        | EQUAL => set
        | GREATER => y :: add (x, rest)

  fun toList set = set
  fun compare sets = List.collate Item.compare sets
end

structure rec Element : sig
  datatype t = Atom of string | Nested of Set.t
  val compare : t * t -> order
end = struct
  datatype t = Atom of string | Nested of Set.t

  fun compare (Atom a, Atom b) = String.compare (a, b)
    | compare (Atom _, Nested _) = LESS
    | compare (Nested _, Atom _) = GREATER
    | compare (Nested a, Nested b) = Set.compare (a, b)
end
and Set :> SET where type item = Element.t = ListSet (Element)

open Element

fun setOf elements = Nested (foldl Set.add Set.empty elements)

fun show (Atom name) = name
  | show (Nested set) = "{" ^ String.concatWith ", " (map show (Set.toList set)) ^ "}"

(* Von Neumann's numbers: each is the set of those below it. *)
fun number n = setOf (List.tabulate (n, number))

val (a, b) = (Atom "a", Atom "b")
val () = print (show (setOf [setOf [a, b], b, setOf [b, a, b]]) ^ "\n")
val () = print (show (number 3) ^ "\n")
