(* Dates and their conversion to and from times. "Wall" seconds are those since 1970 on a zone's own clocks. *)
structure DateBase =
struct
  datatype weekday = Mon | Tue | Wed | Thu | Fri | Sat | Sun
  datatype month = Jan | Feb | Mar | Apr | May | Jun | Jul | Aug | Sep | Oct | Nov | Dec
  exception Date

  (* The month counts from 0, and the weekday from Sunday. *)
  type date =
    { year : int, month : int, day : int, hour : int, minute : int, second : int, weekDay : int
    , offset : Time.time option, isDst : bool option }

  val secondsWestAt = _import "RecModc.Runtime.Library.LocalZone.SecondsWest" : int -> int
  val isDstAt = _import "RecModc.Runtime.Library.LocalZone.IsDaylightSaving" : int -> bool

  val secondsPerDay = 86400

  fun monthNumber month =
    case month of
      Jan => 0 | Feb => 1 | Mar => 2 | Apr => 3 | May => 4 | Jun => 5
    | Jul => 6 | Aug => 7 | Sep => 8 | Oct => 9 | Nov => 10 | Dec => 11

  fun year (date : date) = #year date
  fun month (date : date) = List.nth ([Jan, Feb, Mar, Apr, May, Jun, Jul, Aug, Sep, Oct, Nov, Dec], #month date)
  fun day (date : date) = #day date
  fun hour (date : date) = #hour date
  fun minute (date : date) = #minute date
  fun second (date : date) = #second date
  fun weekDay (date : date) = List.nth ([Sun, Mon, Tue, Wed, Thu, Fri, Sat], #weekDay date)
  fun yearDay (date : date) = Calendar.daysBeforeMonth (#year date, #month date) + #day date - 1
  fun offset (date : date) = #offset date
  fun isDst (date : date) = #isDst date

  fun wallSeconds (year, month, day, hour, minute, second) =
    Calendar.dayNumber {year = year, month = month, day = day} * secondsPerDay + hour * 3600 + minute * 60 + second

  fun fromWallSeconds (wall, offset, isDst) : date =
    let
      val dayNumber = wall div secondsPerDay
      val seconds = wall mod secondsPerDay
      val {year, month, day} = Calendar.fromDayNumber dayNumber
    in
      { year = year, month = month, day = day
      , hour = seconds div 3600, minute = seconds div 60 mod 60, second = seconds mod 60
      , weekDay = Calendar.weekDay dayNumber, offset = offset, isDst = isDst }
    end

  (* When the local clocks show `wall`. In the hour that they repeat, `isDst` tells which of the two moments is meant;
     the hour that they skip is read by the offset that was in force before it. *)
  fun localToUniversal (wall, isDst) =
    let
      val early = wall + secondsWestAt (wall - secondsPerDay)
      val late = wall + secondsWestAt (wall + secondsPerDay)
      fun showsWall moment = moment - secondsWestAt moment = wall
    in
      if showsWall late andalso (not (showsWall early) orelse isDst = SOME (isDstAt late)) then late else early
    end

  fun inRange f = f () handle Overflow => raise Date

  fun date {year, month, day, hour, minute, second, offset} =
    inRange (fn () =>
      let
        val wall = wallSeconds (year, monthNumber month, day, hour, minute, second)
      in
        case offset of
          NONE => fromWallSeconds (wall, NONE, SOME (isDstAt (localToUniversal (wall, NONE))))
        | SOME west =>
            let val wholeDays = Int.quot (LargeInt.toInt (Time.toSeconds west), secondsPerDay) * secondsPerDay
                val rest = Time.- (west, Time.fromSeconds (LargeInt.fromInt wholeDays))
            in fromWallSeconds (wall + wholeDays, SOME rest, NONE)
            end
      end)

  (* Rounded down, so that a moment before 1970 falls in the second that holds it. *)
  fun wholeSeconds time = LargeInt.toInt (Time.toNanoseconds time div 1000000000)

  fun fromTimeUniv time = inRange (fn () => fromWallSeconds (wholeSeconds time, SOME Time.zeroTime, SOME false))

  fun fromTimeLocal time =
    inRange (fn () =>
      let val moment = wholeSeconds time
      in fromWallSeconds (moment - secondsWestAt moment, NONE, SOME (isDstAt moment))
      end)

  fun toTime ({year, month, day, hour, minute, second, offset, isDst, ...} : date) =
    let
      val wall = wallSeconds (year, month, day, hour, minute, second)
    in
      case offset of
        NONE => Time.fromSeconds (LargeInt.fromInt (localToUniversal (wall, isDst)))
      | SOME west => Time.+ (Time.fromSeconds (LargeInt.fromInt wall), west)
    end

  fun localOffset () = Time.fromSeconds (LargeInt.fromInt (secondsWestAt (wholeSeconds (Time.now ()))))

  fun compare (left, right) =
    let fun key ({year, month, day, hour, minute, second, ...} : date) = [year, month, day, hour, minute, second]
    in List.collate Int.compare (key left, key right)
    end
end
