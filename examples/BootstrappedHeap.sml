(* Bootstrapping turns any heap into one that merges as fast as the first one inserts. A bootstrapped
   heap is its least element and an ordinary heap of bootstrapped heaps, so the heap functor must be
   applied to the very structure that is defined from its result. *)

signature ORDERED = sig
  type t
  val leq : t * t -> bool
end

signature HEAP = sig
  type item
  type t
  val empty : t
  val insert : item * t -> t
  val merge : t * t -> t
  val pop : t -> (item * t) option
end

functor SkewHeap (Item : ORDERED) :> HEAP where type item = Item.t = struct
  type item = Item.t
  datatype t = Leaf | Node of item * t * t

  val empty = Leaf

  fun merge (a, Leaf) = a
    | merge (Leaf, b) = b
    | merge (a as Node (x, left, right), b as Node (y, _, _)) =
        if Item.leq (x, y) then Node (x, merge (right, b), left) else merge (b, a)

  fun insert (x, heap) = merge (Node (x, Leaf, Leaf), heap)

  fun pop Leaf = NONE
    | pop (Node (x, left, right)) = SOME (x, merge (left, right))
end

functor Bootstrap (MakeHeap : functor (I : ORDERED) -> HEAP where type item = I.t) (Item : ORDERED)
  :> HEAP where type item = Item.t =
struct
  structure rec Root : sig
    datatype t = Root of Item.t * Inner.t
    val leq : t * t -> bool
  end = struct
    datatype t = Root of Item.t * Inner.t
    fun leq (Root (x, _), Root (y, _)) = Item.leq (x, y)
  end
  and Inner :> HEAP where type item = Root.t = MakeHeap (Root)

  datatype root = datatype Root.t
  type item = Item.t
  type t = root option

  val empty = NONE

  fun merge (a, NONE) = a
    | merge (NONE, b) = b
    | merge (SOME (a as Root (x, underA)), SOME (b as Root (y, underB))) =
        if Item.leq (x, y) then SOME (Root (x, Inner.insert (b, underA)))
        else SOME (Root (y, Inner.insert (a, underB)))

  fun insert (x, heap) = merge (SOME (Root (x, Inner.empty)), heap)

  fun pop NONE = NONE
    | pop (SOME (Root (x, under))) =
        case Inner.pop under of
          NONE => SOME (x, NONE)
        | SOME (Root (y, underY), rest) => SOME (x, SOME (Root (y, Inner.merge (underY, rest))))
end

structure Heap = Bootstrap (SkewHeap) (struct type t = string val leq = String.<= end)

fun ofWords text = foldl Heap.insert Heap.empty (String.tokens Char.isSpace text)
fun drain heap = case Heap.pop heap of NONE => [] | SOME (word, rest) => word :: drain rest

val fruit = Heap.merge (ofWords "pear fig quince apple", ofWords "lime cherry plum")
val () = print (String.concatWith " " (drain fruit) ^ "\n")
