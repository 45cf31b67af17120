(* Makes Poly/ML a fair judge. Its int has 63 bits or no limit, so this gives it one of exactly 64, with the
   operations that generated programs use. Its warnings go to standard output, so `print` goes elsewhere. *)

fun print text = TextIO.output (TextIO.stdErr, text);

local
  val (large, small) = (LargeInt.fromInt, LargeInt.toInt)
  fun checked (n : LargeInt.int) =
    if n < ~9223372036854775808 orelse n > 9223372036854775807 then raise Overflow else n
  fun index (n : LargeInt.int) = if abs n > 1000000 then raise Subscript else small n
in
  type int = LargeInt.int
  val op + = checked o LargeInt.+
  val op - = checked o LargeInt.-
  val op * = checked o LargeInt.*
  val op div = checked o LargeInt.div
  val op mod = LargeInt.mod
  val ~ = checked o LargeInt.~
  val abs = checked o LargeInt.abs
  val (size, ord, chr, floor, real) = (large o size, large o ord, chr o small, large o floor, real o small)
  fun length items = large (List.length items)

  structure Int = struct
    open LargeInt
    val quot = checked o quot
  end
  structure Word64 = struct
    open Word64
    val (toIntX, fromInt) = (toLargeIntX, fromLargeInt)
  end
  structure String = struct
    open String
    val sub = fn (s, i) => sub (s, index i)
  end
  structure List = struct
    open List
    val tabulate = fn (n, f) => tabulate (small n, f o large)
  end
  structure Vector = struct
    open Vector
    val tabulate = fn (n, f) => tabulate (small n, f o large)
    val sub = fn (v, i) => sub (v, index i)
  end
  structure Array = struct
    open Array
    val tabulate = fn (n, f) => tabulate (small n, f o large)
    val sub = fn (a, i) => sub (a, index i)
    val update = fn (a, i, x) => update (a, index i, x)
  end
end;
