(* The loops that read a vector, an array or a slice. *)
functor Traverse (S : SEQUENCE) =
struct
  local
    open Index
  in
    fun foldli f init s =
      let
        val n = S.length s
        fun loop (i, acc) = if i < n then loop (i + 1, f (i, S.sub (s, i), acc)) else acc
      in
        loop (0, init)
      end

    fun foldri f init s =
      let fun loop (i, acc) = if i >= 0 then loop (i - 1, f (i, S.sub (s, i), acc)) else acc
      in loop (S.length s - 1, init) end

    fun appi f s =
      let
        val n = S.length s
        fun loop i = if i < n then (f (i, S.sub (s, i)) : unit; loop (i + 1)) else ()
      in
        loop 0
      end

    fun findi wanted s =
      let
        val n = S.length s
        fun loop i =
          if i < n then let val x = S.sub (s, i) in if wanted (i, x) then SOME (i, x) else loop (i + 1) end
          else NONE
      in
        loop 0
      end

    fun exists test s =
      let
        val n = S.length s
        fun loop i = i < n andalso (test (S.sub (s, i)) orelse loop (i + 1))
      in
        loop 0
      end

    fun collate compare (a, b) =
      let
        val (m, n) = (S.length a, S.length b)
        fun loop i =
          if i = m then (if i = n then EQUAL else LESS)
          else if i = n then GREATER
          else case compare (S.sub (a, i), S.sub (b, i)) of EQUAL => loop (i + 1) | unequal => unequal
      in
        loop 0
      end

    fun foldl f init s = foldli (fn (_, x, acc) => f (x, acc)) init s
    fun foldr f init s = foldri (fn (_, x, acc) => f (x, acc)) init s
    fun app f s = appi (fn (_, x) => f x) s
    fun find wanted s = case findi (fn (_, x) => wanted x) s of SOME (_, x) => SOME x | NONE => NONE
    fun all test s = not (exists (fn x => not (test x)) s)
  end
end
