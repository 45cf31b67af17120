(* Stresses IntInf, large and small: digits of pi, modular powers, exact fractions and Collatz chains. *)

fun mix (x, sum) = (sum * 31 + x) mod 1000003

(* A spigot that composes linear fractional transformations. *)
fun piDigits count =
  let
    fun next (0, _, sum) = sum
      | next (left, (q : IntInf.int, r, t, k, n, l), sum) =
          if 4 * q + r - t < n * t then
            next (left - 1, (10 * q, 10 * (r - n * t), t, k, 10 * (3 * q + r) div t - 10 * n, l),
                  mix (IntInf.toInt n, sum))
          else
            next (left, (q * k, (2 * q + r) * l, t * l, k + 1, (q * (7 * k + 2) + r * l) div (t * l), l + 2), sum)
  in
    next (count, (1, 0, 1, 1, 3, 3), 0)
  end

fun powerMod (_, 0, _) : IntInf.int = 1
  | powerMod (base, exponent : IntInf.int, modulus) =
      let val half = powerMod (base * base mod modulus, exponent div 2, modulus)
      in if exponent mod 2 = 1 then base * half mod modulus else half end

fun probablePrimes (from : IntInf.int, count) =
  let
    fun loop (_, 0, found) = found
      | loop (n, left, found) = loop (n + 2, left - 1, if powerMod (2, n - 1, n) = 1 then found + 1 else found)
  in
    loop (from, count, 0)
  end

fun gcd (a : IntInf.int, 0) = a
  | gcd (a, b) = gcd (b, a mod b)

fun addFractions ((a, b), (c, d)) =
  let
    val (top, bottom) = (a * d + c * b, b * d)
    val common = gcd (top, bottom)
  in
    (top div common, bottom div common)
  end

fun harmonic n = foldl addFractions (0, 1) (List.tabulate (n, fn i => (1, IntInf.fromInt (i + 1))))

fun collatz (1 : IntInf.int, steps) = steps
  | collatz (n, steps) = collatz (if n mod 2 = 0 then n div 2 else 3 * n + 1, steps + 1)

fun longestChain limit =
  let fun loop (n, best) = if n > limit then best else loop (n + 1, Int.max (best, collatz (IntInf.fromInt n, 0)))
  in loop (1, 0) end

fun report (name, value) = print (name ^ " " ^ Int.toString value ^ "\n")

fun main () =
  ( report ("pi", piDigits 1000)
  ; report ("small primes", probablePrimes (1000001, 100000))
  ; report ("large primes", probablePrimes (IntInf.pow (10, 30) + 1, 1500))
  ; report ("harmonic", size (IntInf.toString (#1 (harmonic 600))))
  ; report ("collatz", longestChain 200000)
  )
