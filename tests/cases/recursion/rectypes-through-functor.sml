(* A functor's result keeps a cyclic type, at each argument. *)
(* flags: --rectypes *)
functor Stream (E : sig type t val next : t -> t end) = rec (X : sig type stream end) struct
  type stream = E.t * (unit -> X.stream)
  fun from x : stream = (x, fn () => from (E.next x))
  fun nth ((x, _) : stream, 0) = x
    | nth ((_, rest), n) = nth (rest (), n - 1)
end
structure Numbers = Stream (type t = int fun next n = 2 * n)
structure Words = Stream (type t = string fun next s = s ^ "!")
val () = print (Int.toString (Numbers.nth (Numbers.from 1, 10)) ^ Words.nth (Words.from " go", 2) ^ "\n")
