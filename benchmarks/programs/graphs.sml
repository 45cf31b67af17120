(* Stresses layers of functors over persistent structures: AVL maps and sets, a leftist heap, and graph searches. *)

signature ORDER = sig type t val compare : t * t -> order end

functor PairOrder (structure A : ORDER structure B : ORDER) : ORDER =
struct
  type t = A.t * B.t
  fun compare ((a, b), (a', b')) = case A.compare (a, a') of EQUAL => B.compare (b, b') | other => other
end

functor Map (Key : ORDER) =
struct
  datatype 'a t = Empty | Node of {left : 'a t, key : Key.t, value : 'a, right : 'a t, height : int}

  fun height Empty = 0
    | height (Node {height, ...}) = height

  fun node (left, key, value, right) =
    Node {left = left, key = key, value = value, right = right, height = 1 + Int.max (height left, height right)}

  fun rotateRight (Node {left = Node l, key, value, right, ...}) =
        node (#left l, #key l, #value l, node (#right l, key, value, right))
    | rotateRight tree = tree

  fun rotateLeft (Node {left, key, value, right = Node r, ...}) =
        node (node (left, key, value, #left r), #key r, #value r, #right r)
    | rotateLeft tree = tree

  fun lean Empty = 0
    | lean (Node {left, right, ...}) = height left - height right

  fun balance (left, key, value, right) =
    case height left - height right of
      2 => rotateRight (node (if lean left < 0 then rotateLeft left else left, key, value, right))
    | ~2 => rotateLeft (node (left, key, value, if lean right > 0 then rotateRight right else right))
    | _ => node (left, key, value, right)

  fun insert (Empty, k, v) = node (Empty, k, v, Empty)
    | insert (Node {left, key, value, right, ...}, k, v) =
        case Key.compare (k, key) of
          LESS => balance (insert (left, k, v), key, value, right)
        | GREATER => balance (left, key, value, insert (right, k, v))
        | EQUAL => node (left, k, v, right)

  fun find (Empty, _) = NONE
    | find (Node {left, key, value, right, ...}, k) =
        case Key.compare (k, key) of LESS => find (left, k) | GREATER => find (right, k) | EQUAL => SOME value

  fun fold _ acc Empty = acc
    | fold f acc (Node {left, key, value, right, ...}) = fold f (f (key, value, fold f acc left)) right
end

functor Heap (Item : ORDER) =
struct
  datatype t = Empty | Node of int * Item.t * t * t

  fun rank Empty = 0
    | rank (Node (r, _, _, _)) = r

  fun node (x, a, b) = if rank a >= rank b then Node (rank b + 1, x, a, b) else Node (rank a + 1, x, b, a)

  fun meld (Empty, h) = h
    | meld (h, Empty) = h
    | meld (h as Node (_, x, a, b), h' as Node (_, y, c, d)) =
        if Item.compare (x, y) <> GREATER then node (x, a, meld (b, h')) else node (y, c, meld (h, d))

  fun push (x, h) = meld (Node (1, x, Empty, Empty), h)

  fun pop Empty = NONE
    | pop (Node (_, x, a, b)) = SOME (x, meld (a, b))
end

structure IntOrder = struct type t = int val compare = Int.compare end

functor Search (Vertex : ORDER) =
struct
  structure Seen = Map (Vertex)
  structure Queue = Heap (PairOrder (structure A = IntOrder structure B = Vertex))

  fun distances (edges : Vertex.t -> (Vertex.t * int) list) start =
    let
      fun loop (queue, seen) =
        case Queue.pop queue of
          NONE => seen
        | SOME ((distance, vertex), rest) =>
            if isSome (Seen.find (seen, vertex)) then loop (rest, seen)
            else
              loop (foldl (fn ((next, cost), q) => Queue.push ((distance + cost, next), q)) rest (edges vertex),
                    Seen.insert (seen, vertex, distance))
    in
      loop (Queue.push ((0, start), Queue.Empty), Seen.Empty)
    end

  fun total edges start = Seen.fold (fn (_, distance, sum) => sum + distance) 0 (distances edges start)
end

structure Grid = Search (PairOrder (structure A = IntOrder structure B = IntOrder))
structure Numbers = Search (IntOrder)

fun gridEdges side (x, y) =
  List.mapPartial
    (fn (i, j) => if i < 0 orelse j < 0 orelse i >= side orelse j >= side then NONE
                  else SOME ((i, j), 1 + (i * 7 + j * j * 13) mod 9))
    [(x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)]

fun numberEdges limit n = map (fn (m, cost) => (m mod limit, cost)) [(n + 1, 5), (n * 2, 2), (n * 3 + 1, 3)]

fun report (name, value) = print (name ^ " " ^ Int.toString value ^ "\n")

fun main () =
  ( report ("grid", foldl op+ 0 (List.tabulate (6, fn i => Grid.total (gridEdges 200) (i, i))))
  ; report ("numbers", foldl op+ 0 (List.tabulate (6, Numbers.total (numberEdges 30011))))
  )
