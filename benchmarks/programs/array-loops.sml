(* Stresses imperative code over arrays: a Fourier transform, quicksort, permutation flips and a knapsack table. *)

fun for (lo, hi, body) =
  let val i = ref lo in while !i < hi do (body (!i); i := !i + 1) end

fun swap (a, i, j) =
  let val x = Array.sub (a, i) in Array.update (a, i, Array.sub (a, j)); Array.update (a, j, x) end

structure Complex =
struct
  fun add ((a, b), (c, d)) : real * real = (a + c, b + d)
  fun sub ((a, b), (c, d)) : real * real = (a - c, b - d)
  fun mul ((a, b), (c, d)) : real * real = (a * c - b * d, a * d + b * c)
  fun turn angle = (Math.cos angle, Math.sin angle)
end

fun fourier points =
  let
    val n = Array.length points
    fun reverse (_, 1, r) = r
      | reverse (i, size, r) = reverse (i div 2, size div 2, 2 * r + i mod 2)
    fun stage half =
      if half = n then ()
      else
        ( for (0, half, fn k =>
            let val w = Complex.turn (~Math.pi * real k / real half)
            in
              for (0, n div (2 * half), fn block =>
                let
                  val i = 2 * half * block + k
                  val (x, y) = (Array.sub (points, i), Complex.mul (w, Array.sub (points, i + half)))
                in
                  Array.update (points, i, Complex.add (x, y));
                  Array.update (points, i + half, Complex.sub (x, y))
                end)
            end)
        ; stage (2 * half) )
  in
    for (0, n, fn i => let val j = reverse (i, n, 0) in if i < j then swap (points, i, j) else () end);
    stage 1
  end

fun quicksort less a =
  let
    fun sort (lo, hi) =
      if lo >= hi then ()
      else
        let
          val pivot = Array.sub (a, (lo + hi) div 2)
          val (i, j) = (ref lo, ref hi)
        in
          while !i <= !j do
            ( while less (Array.sub (a, !i), pivot) do i := !i + 1
            ; while less (pivot, Array.sub (a, !j)) do j := !j - 1
            ; if !i <= !j then (swap (a, !i, !j); i := !i + 1; j := !j - 1) else () );
          sort (lo, !j);
          sort (!i, hi)
        end
  in
    sort (0, Array.length a - 1)
  end

(* The most prefix reversals that any permutation of n needs to bring 0 to the front. *)
fun mostFlips n =
  let
    val (order, scratch, best) = (Array.tabulate (n, fn i => i), Array.array (n, 0), ref 0)
    fun flips count =
      case Array.sub (scratch, 0) of
        0 => count
      | k => (for (0, (k + 1) div 2, fn i => swap (scratch, i, k - i)); flips (count + 1))
    fun permute k =
      if k = n then (Array.copy {src = order, dst = scratch, di = 0}; best := Int.max (!best, flips 0))
      else for (k, n, fn i => (swap (order, k, i); permute (k + 1); swap (order, k, i)))
  in
    permute 0;
    !best
  end

fun knapsack (items, capacity) =
  let
    val best = Array.array (capacity + 1, 0)
    fun consider (weight, worth) =
      for (0, capacity - weight + 1, fn k =>
        let val room = capacity - k
        in Array.update (best, room, Int.max (Array.sub (best, room), Array.sub (best, room - weight) + worth)) end)
  in
    app consider items;
    Array.sub (best, capacity)
  end

fun report (name, value) = print (name ^ " " ^ Int.toString value ^ "\n")

fun main () =
  let
    fun spectrum k =
      let val points = Array.tabulate (16384, fn i => (real (i * (k + 1) mod 17), 0.0))
      in fourier points; round (Array.foldl (fn ((x, y), sum) => sum + abs x + abs y) 0.0 points / 1000.0) end
    val numbers = Array.tabulate (1000000, fn i => i * i mod 1000003 * 7919 mod 999983)
  in
    report ("fourier", foldl op+ 0 (List.tabulate (60, spectrum)));
    quicksort op< numbers;
    report ("sorted", Array.foldl (fn (x, sum) => (sum * 31 + x) mod 1000003) 0 numbers);
    report ("flips", mostFlips 10);
    report ("knapsack", knapsack (List.tabulate (1000, fn i => (10 + i * 37 mod 400, 1 + i * i mod 997)), 50000))
  end
