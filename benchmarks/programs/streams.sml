(* Stresses memoised laziness and closures held in data: a prime sieve, Hamming numbers and a pipeline of streams. *)

structure Lazy :>
sig
  type 'a t
  val delay : (unit -> 'a) -> 'a t
  val force : 'a t -> 'a
end =
struct
  datatype 'a state = Waiting of unit -> 'a | Ready of 'a
  type 'a t = 'a state ref
  fun delay f = ref (Waiting f)
  fun force (ref (Ready x)) = x
    | force (cell as ref (Waiting f)) = let val x = f () in cell := Ready x; x end
end

structure Stream =
struct
  datatype 'a t = Nil | Cons of 'a * 'a t Lazy.t

  fun cons (x, rest) = Cons (x, Lazy.delay rest)
  fun iterate f x = cons (x, fn () => iterate f (f x))

  fun map _ Nil = Nil
    | map f (Cons (x, rest)) = cons (f x, fn () => map f (Lazy.force rest))

  fun filter _ Nil = Nil
    | filter keep (Cons (x, rest)) =
        if keep x then cons (x, fn () => filter keep (Lazy.force rest)) else filter keep (Lazy.force rest)

  fun zipWith f (Cons (x, xs), Cons (y, ys)) = cons (f (x, y), fn () => zipWith f (Lazy.force xs, Lazy.force ys))
    | zipWith _ _ = Nil

  fun take (Cons (x, rest), n) = if n = 0 then Nil else cons (x, fn () => take (Lazy.force rest, n - 1))
    | take (Nil, _) = Nil

  fun fold _ acc Nil = acc
    | fold f acc (Cons (x, rest)) = fold f (f (x, acc)) (Lazy.force rest)
end

open Stream

fun from n = iterate (fn i => i + 1) n

fun sieve (Cons (p, rest)) = cons (p, fn () => sieve (filter (fn n => n mod p <> 0) (Lazy.force rest)))
  | sieve Nil = Nil

fun merge (a as Cons (x : int, xs), b as Cons (y, ys)) =
      if x < y then cons (x, fn () => merge (Lazy.force xs, b))
      else if y < x then cons (y, fn () => merge (a, Lazy.force ys))
      else cons (x, fn () => merge (Lazy.force xs, Lazy.force ys))
  | merge (Nil, b) = b
  | merge (a, Nil) = a

fun hamming () =
  let
    val self = ref Nil
    fun times k = map (fn n => n * k) (!self)
  in
    self := cons (1, fn () => merge (times 2, merge (times 3, times 5)));
    !self
  end

fun digest (stream, count) = fold (fn (x, sum) => (sum * 31 + x mod 1000003) mod 1000003) 0 (take (stream, count))

fun report (name, value) = print (name ^ " " ^ Int.toString value ^ "\n")

fun main () =
  ( report ("primes", digest (sieve (from 2), 3000))
  ; report ("hamming", foldl op+ 0 (List.tabulate (100, fn i => digest (hamming (), 8000 + i))))
  ; report ("pipeline",
      digest (zipWith op+ (map (fn n => n * 3) (from 0), filter (fn n => n mod 3 = 1) (from 0)), 1500000))
  )
