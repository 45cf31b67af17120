(* Real, Real32, Math, IEEEReal and PackReal. *)

fun raises expected f = (ignore (f ()); false) handle e => exnName e = exnName expected

fun group name checks =
  let fun mark (ok, (i, wrong)) = (i + 1, if ok then wrong else wrong ^ " " ^ Int.toString i)
  in print (name ^ (case foldl mark (1, "") checks of (_, "") => " ok\n" | (_, wrong) => " wrong:" ^ wrong ^ "\n")) end

open StringCvt

val (inf, nan) = (Real.posInf, Real.posInf - Real.posInf)

(* Tells the two zeros apart, and takes one NaN for another. *)
fun same (a, b) = Real.== (a, b) andalso Real.sameSign (a, b) orelse Real.isNan a andalso Real.isNan b
fun allSame lists = ListPair.allEq same lists

val () = group "rounding"
  [map round [0.5, 1.5, 2.5, ~2.5] = [0, 2, 2, ~2], map floor [~0.5, 0.5] = [~1, 0], map ceil [~0.5, 0.5] = [0, 1],
   trunc ~1.9 = ~1, raises Domain (fn () => floor nan), raises Overflow (fn () => trunc inf),
   raises Overflow (fn () => round 9223372036854775808.0), SOME (floor ~9223372036854775808.0) = Int.minInt,
   Real.toLargeInt IEEEReal.TO_NEGINF ~1E20 = ~100000000000000000000, same (Real.realCeil ~0.5, ~0.0),
   same (Real.fromLargeInt (IntInf.pow (2, 100) - 1), Math.pow (2.0, 100.0)),
   same (Real.fromLargeInt (~ (IntInf.pow (10, 400))), ~ inf)]

val () = group "special values"
  [allSame ([Real.min (nan, 1.0), Real.max (1.0, nan)], [1.0, 1.0]), not (nan < 1.0 orelse nan >= 1.0),
   raises IEEEReal.Unordered (fn () => Real.compare (nan, 1.0)), Real.?= (nan, 1.0), Real.== (0.0, ~0.0),
   raises Domain (fn () => Real.sign nan), raises Div (fn () => Real.checkFloat nan),
   map Real.class [nan, inf, ~0.0, Real.minNormalPos, Real.minPos]
     = [IEEEReal.NAN, IEEEReal.INF, IEEEReal.ZERO, IEEEReal.NORMAL, IEEEReal.SUBNORMAL],
   allSame (map Real.realMod [~1.25, ~ inf, nan, ~2.0], [~0.25, ~0.0, nan, ~0.0]),
   allSame (map Real.rem [(~5.0, 3.0), (1.0, 0.0), (2.0, inf)], [~2.0, nan, 2.0]),
   allSame (map Real.nextAfter [(0.0, 1.0), (Real.maxFinite, inf), (inf, 0.0)], [Real.minPos, inf, inf]),
   let val {man, exp} = Real.toManExp Real.minPos in same (man, 0.5) andalso exp = ~1073 end,
   same (Real.fromManExp {man = 0.75, exp = 3}, 6.0),
   allSame (map Math.pow [(nan, 0.0), (1.0, nan), (~1.0, inf), (~0.0, ~1.0)], [1.0, nan, nan, ~ inf]),
   allSame ([Math.sqrt ~0.0, Math.ln 0.0, Math.ln ~1.0], [~0.0, ~ inf, nan])]

val () = group "FIX and SCI"
  [map (Real.fmt (FIX (SOME 0))) [0.5, 1.5, 2.5, ~0.4, 1E22] = ["0", "2", "2", "~0", "10000000000000000000000"],
   map (Real.fmt (FIX (SOME 2))) [0.125, 0.375, 1.005, 99.999] = ["0.12", "0.38", "1.00", "100.00"],
   Real.fmt (FIX NONE) 1.0 = "1.000000", Real.fmt (FIX (SOME 20)) 0.1 = "0.10000000000000000555",
   map (Real.fmt (SCI (SOME 0))) [25.0, 35.0, 95.0, 0.0, 0.25] = ["2E1", "4E1", "1E2", "0E0", "2E~1"],
   Real.fmt (SCI NONE) ~0.00012345678 = "~1.234568E~4", Real.fmt (SCI (SOME 2)) 0.0 = "0.00E0",
   map (Real.fmt (SCI NONE)) [inf, ~ inf, nan] = ["inf", "~inf", "nan"],
   raises Size (fn () => Real.fmt (FIX (SOME ~1))), raises Size (fn () => Real.fmt (GEN (SOME 0)))]

val () = group "GEN and EXACT"
  [map Real.toString [1.0, 100.0, 1000.0, 1200.0, 0.01, 0.001, 0.0, ~1.5]
     = ["1", "100", "1E3", "1200", "0.01", "1E~3", "0", "~1.5"],
   map Real.toString [1.0 / 3.0, 123456789012345.0, 1.5E~7] = ["0.333333333333", "123456789012000", "1.5E~7"],
   Real.fmt (GEN (SOME 2)) 9.99 = "10",
   map (Real.fmt EXACT) [0.1, ~1.5, 0.0, 1E~10, Real.minPos] = ["0.1", "~0.15E1", "0.0", "0.1E~9", "0.5E~323"],
   Real.toDecimal 1200.0 = {class = IEEEReal.NORMAL, sign = false, digits = [1, 2], exp = 4}]

fun read text = valOf (Real.fromString text)
fun unread text = Option.map (implode o #2) (Real.scan List.getItem (explode text))

val () = group "scanning"
  [allSame (map read [" -1.5e+2", ".5", "~0", "1E400", "1e-400", "-INFinity", "nan", "1e99999999999999999999"],
            [~150.0, 0.5, ~0.0, inf, 0.0, ~ inf, nan, inf]),
   map unread ["1.", "1e", "1.e5", "1e+x", "infinit", ".", "e5"]
     = [SOME ".", SOME "e", SOME ".e5", SOME "e+x", SOME "init", NONE, NONE],
   IEEEReal.fromString "00.0120E3" = SOME {class = IEEEReal.NORMAL, sign = false, digits = [1, 2], exp = 2},
   map (#class o valOf o IEEEReal.fromString) ["1e99999999999999999999", "1e~99999999999999999999"]
     = [IEEEReal.INF, IEEEReal.ZERO],
   not (isSome (Real.fromDecimal {class = IEEEReal.NORMAL, sign = false, digits = [10], exp = 0})),
   List.all (fn x => same (read (Real.fmt EXACT x), x)) [Math.pi, Real.maxFinite, Real.minPos, 0.1 + 0.2]]

val third : Real32.real = 1.0 / 3.0
fun narrowed mode x = Real32.toLarge (Real32.fromLarge mode x)

val () = group "Real32"
  [Real32.fmt EXACT third = "0.33333334", Real32.== (16777216.0 + 1.0, 16777216.0), Real32.precision = 24,
   not (Real32.isFinite (Real32.maxFinite * 2.0)), Real32.class Real32.minPos = IEEEReal.SUBNORMAL,
   Real32.== (valOf (Real32.fromString "0.1"), 0.1), Real32.== (Real32.fromInt 16777217, 16777216.0),
   narrowed IEEEReal.TO_NEGINF 0.1 < 0.1, narrowed IEEEReal.TO_POSINF 0.1 > 0.1,
   same (narrowed IEEEReal.TO_ZERO 1E100, Real32.toLarge Real32.maxFinite)]

fun bytes v = Word8Vector.foldr op :: [] v

val () = group "PackReal"
  [bytes (PackRealBig.toBytes ~2.0) = [0wxC0, 0w0, 0w0, 0w0, 0w0, 0w0, 0w0, 0w0],
   bytes (PackReal32Little.toBytes 1.0) = [0w0, 0w0, 0wx80, 0wx3F],
   same (PackRealLittle.fromBytes (PackRealLittle.toBytes Math.pi), Math.pi),
   raises Subscript (fn () => PackRealBig.fromBytes (Word8Vector.fromList [0w1]))]

val () = group "rounding modes"
  [IEEEReal.getRoundingMode () = IEEEReal.TO_NEAREST,
   raises (Fail "") (fn () => IEEEReal.setRoundingMode IEEEReal.TO_ZERO)]
