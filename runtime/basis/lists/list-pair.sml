structure ListPair : LIST_PAIR =
struct
  exception UnequalLengths

  (* What to do with the ends of the two lists, once one of them has run out. *)
  fun ignoreExcess _ = ()

  fun refuseExcess ([], []) = ()
    | refuseExcess _ = raise UnequalLengths

  fun mapWith atEnd f lists =
    let
      fun loop (x :: xs, y :: ys) = f (x, y) :: loop (xs, ys)
        | loop ends = (atEnd ends : unit; [])
    in
      loop lists
    end

  fun foldlWith atEnd f init (left, right) =
    let
      fun loop (x :: xs, y :: ys, acc) = loop (xs, ys, f (x, y, acc))
        | loop (xs, ys, acc) = (atEnd (xs, ys) : unit; acc)
    in
      loop (left, right, init)
    end

  fun foldrWith atEnd f init lists =
    List.foldl (fn ((x, y), acc) => f (x, y, acc)) init (foldlWith atEnd (fn (x, y, acc) => (x, y) :: acc) [] lists)

  fun map f lists = mapWith ignoreExcess f lists
  fun mapEq f lists = mapWith refuseExcess f lists
  fun foldl f init lists = foldlWith ignoreExcess f init lists
  fun foldlEq f init lists = foldlWith refuseExcess f init lists
  fun foldr f init lists = foldrWith ignoreExcess f init lists
  fun foldrEq f init lists = foldrWith refuseExcess f init lists
  fun app f lists = foldl (fn (x, y, ()) => f (x, y)) () lists
  fun appEq f lists = foldlEq (fn (x, y, ()) => f (x, y)) () lists
  fun zip lists = map (fn pair => pair) lists
  fun zipEq lists = mapEq (fn pair => pair) lists
  fun unzip pairs = (List.map (fn (x, _) => x) pairs, List.map (fn (_, y) => y) pairs)

  fun exists test lists =
    let
      fun loop (x :: xs, y :: ys) = test (x, y) orelse loop (xs, ys)
        | loop _ = false
    in
      loop lists
    end

  fun all test lists = not (exists (not o test) lists)

  fun allEq test lists =
    let
      fun loop (x :: xs, y :: ys) = test (x, y) andalso loop (xs, ys)
        | loop (xs, ys) = List.null xs andalso List.null ys
    in
      loop lists
    end
end
