(* A function that builds its result front to back is written as plain recursion under `::`, which compiles to a
   loop. *)
structure List : LIST =
struct
  open Index

  datatype list = datatype list

  exception Empty

  fun null [] = true
    | null _ = false

  fun length list =
    let
      fun count ([], n) = n
        | count (_ :: rest, n) = count (rest, n + 1)
    in
      count (list, 0)
    end

  fun hd (x :: _) = x
    | hd [] = raise Empty

  fun tl (_ :: rest) = rest
    | tl [] = raise Empty

  fun last [x] = x
    | last (_ :: rest) = last rest
    | last [] = raise Empty

  fun getItem (x :: rest) = SOME (x, rest)
    | getItem [] = NONE

  (* A negative count never reaches zero, so these three raise at the end of the list. *)
  fun nth ([], _) = raise Subscript
    | nth (x :: rest, n) = if n = 0 then x else nth (rest, n - 1)

  fun take (_, 0) = []
    | take ([], _) = raise Subscript
    | take (x :: rest, n) = x :: take (rest, n - 1)

  fun drop (list, 0) = list
    | drop ([], _) = raise Subscript
    | drop (_ :: rest, n) = drop (rest, n - 1)

  fun revAppend ([], tail) = tail
    | revAppend (x :: rest, tail) = revAppend (rest, x :: tail)

  fun rev list = revAppend (list, [])

  fun copyOnto ([], tail) = tail
    | copyOnto (x :: rest, tail) = x :: copyOnto (rest, tail)

  fun list @ [] = list
    | list @ tail = copyOnto (list, tail)

  fun concat lists =
    let
      fun loop (list, []) = list
        | loop ([], next :: later) = loop (next, later)
        | loop (x :: rest, later) = x :: loop (rest, later)
    in
      loop ([], lists)
    end

  fun app f list =
    let
      fun loop [] = ()
        | loop (x :: rest) = (f x : unit; loop rest)
    in
      loop list
    end

  fun map f list =
    let
      fun loop [] = []
        | loop (x :: rest) = f x :: loop rest
    in
      loop list
    end

  fun mapPartial f list =
    let
      fun loop [] = []
        | loop (x :: rest) = case f x of SOME y => y :: loop rest | NONE => loop rest
    in
      loop list
    end

  fun find wanted list =
    let
      fun loop [] = NONE
        | loop (x :: rest) = if wanted x then SOME x else loop rest
    in
      loop list
    end

  fun filter keep list =
    let
      fun loop [] = []
        | loop (x :: rest) = if keep x then x :: loop rest else loop rest
    in
      loop list
    end

  fun partition test list =
    let
      fun loop ([], yes, no) = (rev yes, rev no)
        | loop (x :: rest, yes, no) = if test x then loop (rest, x :: yes, no) else loop (rest, yes, x :: no)
    in
      loop (list, [], [])
    end

  fun foldl f init list =
    let
      fun loop ([], acc) = acc
        | loop (x :: rest, acc) = loop (rest, f (x, acc))
    in
      loop (list, init)
    end

  (* Recursion allocates nothing, but each collection scans the whole stack, so a long list's rest is reversed. *)
  fun foldr f init list =
    let
      fun loop ([], _) = init
        | loop (rest, 0) = foldl f init (rev rest)
        | loop (x :: rest, room) = f (x, loop (rest, room - 1))
    in
      loop (list, 2000)
    end

  fun exists test list =
    let
      fun loop [] = false
        | loop (x :: rest) = test x orelse loop rest
    in
      loop list
    end

  fun all test list =
    let
      fun loop [] = true
        | loop (x :: rest) = test x andalso loop rest
    in
      loop list
    end

  fun tabulate (n, f) =
    let fun loop i = if i < n then f i :: loop (i + 1) else []
    in if n < 0 then raise Size else loop 0 end

  fun collate compare lists =
    let
      fun loop ([], []) = EQUAL
        | loop ([], _) = LESS
        | loop (_, []) = GREATER
        | loop (x :: xs, y :: ys) = case compare (x, y) of EQUAL => loop (xs, ys) | unequal => unequal
    in
      loop lists
    end
end
