(* Nothing here depends on the local time zone. *)
open Date

fun show name f = print (name ^ ": " ^ (f () handle Date => "Date") ^ "\n")
fun hours count = Time.fromSeconds (3600 * count)
fun zoned offset (year, month, day, hour, minute, second) =
  date {year = year, month = month, day = day, hour = hour, minute = minute, second = second, offset = offset}
val utc = zoned (SOME Time.zeroTime)
fun seconds date = LargeInt.toString (Time.toSeconds (toTime date))
fun describe date = toString date ^ " day " ^ Int.toString (yearDay date) ^ " at " ^ seconds date

val () =
  app (fn (name, fields) => show name (fn () => describe (utc fields)))
    [ ("epoch", (1970, Jan, 1, 0, 0, 0))
    , ("seconds borrow", (1995, Mar, 8, 19, 10, ~140))
    , ("carry into a year", (1999, Dec, 31, 23, 59, 60))
    , ("leap year", (2000, Feb, 29, 0, 0, 0))
    , ("1900 is no leap year", (1900, Feb, 29, 0, 0, 0))
    , ("2100 is no leap year", (2100, Mar, 0, 0, 0, 0))
    , ("many days", (2023, Jan, 731, 0, 0, 0))
    , ("days back", (2024, Jan, ~364, 0, 0, 0))
    , ("year 9999", (9999, Dec, 31, 23, 59, 59)) ]

val () = show "out of range" (fn () => toString (utc (valOf Int.maxInt, Jan, 1, 0, 0, 0)))
val () = show "west of UTC" (fn () => describe (zoned (SOME (hours 5)) (1970, Jan, 1, 0, 0, 0)))
val () = show "offset modulo a day" (fn () =>
  let val date = zoned (SOME (hours ~26)) (2000, Jan, 2, 0, 0, 0)
  in toString date ^ " " ^ Time.fmt 0 (valOf (offset date))
  end)
val () = show "before the epoch" (fn () => toString (fromTimeUniv (Time.fromMilliseconds ~1)))

val () = show "every day of 400 years round-trips" (fn () =>
  let fun survives day = toTime (fromTimeUniv (hours (24 * day))) = hours (24 * day)
      fun from day = day > 73048 orelse (survives day andalso from (day + 1))
  in Bool.toString (from ~73049)
  end)

val () = show "local time round-trips" (fn () =>
  Bool.toString (List.all (fn h => toTime (fromTimeLocal (hours h)) = hours h)
                   (List.tabulate (9000, fn h => LargeInt.fromInt (470000 + h)))))

val () = show "compare ignores the zone" (fn () =>
  Bool.toString (compare (utc (2000, Jan, 1, 0, 0, 0), zoned (SOME (hours 3)) (2000, Jan, 1, 0, 0, 0)) = EQUAL
                 andalso compare (utc (1999, Dec, 31, 0, 0, 0), utc (2000, Jan, 1, 0, 0, 0)) = LESS))

val sample = utc (1979, Dec, 2, 0, 5, 15)
val () = show "accessors" (fn () => Bool.toString (weekDay sample = Sun andalso month sample = Dec))
val () =
  app (fn format => show format (fn () => fmt format sample))
    ["%a %A %b %B", "%c", "%d %H %I %p %j %m %M %S", "%U %w %W", "%x %X", "%y %Y %Z", "100%% %q %"]
val () = show "first week" (fn () => fmt "%U %W %I %p" (utc (2023, Jan, 1, 12, 0, 0)))

val () =
  app (fn text => show ("scan " ^ text) (fn () =>
         case scan Substring.getc (Substring.full text) of
           SOME (date, rest) => toString date ^ " then \"" ^ Substring.string rest ^ "\""
         | NONE => "NONE"))
    [ "  Wed Mar 08 19:06:45 1995 UTC", "Mon Mar 08 19:06:45 1995", "Wed Feb 30 19:06:45 1995"
    , "Wed Mar 08 19:06:45 95", "Wed March 8 19:06:45 1995", "wed Mar 08 19:06:45 1995" ]
