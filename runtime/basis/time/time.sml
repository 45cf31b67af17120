(* A time is an unbounded number of nanoseconds. Zero is the start of 1970, UTC. *)
structure Time :> TIME =
struct
  type time = LargeInt.int
  exception Time

  val zeroTime : time = 0

  fun fromReal seconds =
    let val nanoseconds = seconds * 1E9
    in if Real.isFinite nanoseconds then Real.toLargeInt IEEEReal.TO_NEAREST nanoseconds else raise Time
    end

  fun toReal time = Real.fromLargeInt time / 1E9

  fun toSeconds time = LargeInt.quot (time, 1000000000)
  fun toMilliseconds time = LargeInt.quot (time, 1000000)
  fun toMicroseconds time = LargeInt.quot (time, 1000)
  fun toNanoseconds (time : time) = time
  fun fromSeconds count : time = count * 1000000000
  fun fromMilliseconds count : time = count * 1000000
  fun fromMicroseconds count : time = count * 1000
  fun fromNanoseconds count : time = count

  val clock = _import "RecModc.Runtime.Library.Clocks.Now" : unit -> int
  fun now () = LargeInt.fromInt (clock ())

  fun fmt digits =
    if digits < 0 then raise Size
    else fn time : time =>
      let
        val exactDigits = Int.min (digits, 9)
        val step = IntInf.pow (10, 9 - exactDigits)
        val steps = (LargeInt.abs time + step div 2) div step
        val (whole, fraction) = IntInf.divMod (steps, IntInf.pow (10, exactDigits))
        val fractionText =
          if digits = 0 then ""
          else "." ^ StringCvt.padRight #"0" digits (StringCvt.padLeft #"0" exactDigits (LargeInt.toString fraction))
      in
        String.concat [if time < 0 then "~" else "", LargeInt.toString whole, fractionText]
      end

  fun toString time = fmt 3 time

  (* The nanoseconds in the digits on either side of a decimal point, rounded to the nearest. *)
  fun fromDigits (whole, fraction) : time =
    let
      val tenths = whole ^ String.substring (StringCvt.padRight #"0" 10 fraction, 0, 10)
      fun addDigit (digit, sum) = 10 * sum + LargeInt.fromInt (ord digit - ord #"0")
    in
      (CharVector.foldl addDigit 0 tenths + 5) div 10
    end

  fun scan getc source =
    let
      val digits = StringCvt.splitl Char.isDigit getc
      val source = StringCvt.skipWS getc source
      val (isNegative, source) =
        case getc source of
          SOME (#"+", rest) => (false, rest)
        | SOME (#"-", rest) => (true, rest)
        | SOME (#"~", rest) => (true, rest)
        | _ => (false, source)
      val (whole, source) = digits source
      val (fraction, source) =
        case getc source of
          SOME (#".", rest) => (case digits rest of ("", _) => ("", source) | found => found)
        | _ => ("", source)
      val magnitude = fromDigits (whole, fraction)
    in
      if whole = "" andalso fraction = "" then NONE
      else SOME (if isNegative then ~ magnitude else magnitude, source)
    end

  fun fromString text = StringCvt.scanString scan text

  val compare = LargeInt.compare
  val op + = LargeInt.+
  val op - = LargeInt.-
  val op < = LargeInt.<
  val op <= = LargeInt.<=
  val op > = LargeInt.>
  val op >= = LargeInt.>=
end
