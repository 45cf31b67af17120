(* The Gregorian calendar, extended to all years. Months count from 0, and day 0 is 1 January 1970. *)
structure Calendar =
struct
  fun isLeap year = year mod 4 = 0 andalso (year mod 100 <> 0 orelse year mod 400 = 0)

  fun firstDayOfYear year =
    let fun leapYearsThrough y = y div 4 - y div 100 + y div 400
    in 365 * (year - 1970) + leapYearsThrough (year - 1) - leapYearsThrough 1969
    end

  (* The formula gives February 30 days, which the later months take back. *)
  fun daysBeforeMonth (year, month) =
    (367 * month + 5) div 12 - (if month < 2 then 0 else if isLeap year then 1 else 2)

  fun dayNumber {year, month, day} = firstDayOfYear year + daysBeforeMonth (year, month) + day - 1

  fun fromDayNumber number =
    let
      fun findYear year = if firstDayOfYear year > number then findYear (year - 1) else year
      val year = findYear (1971 + number * 400 div 146097)
      val yearDay = number - firstDayOfYear year
      fun findMonth month = if daysBeforeMonth (year, month) > yearDay then findMonth (month - 1) else month
      val month = findMonth 11
    in
      {year = year, month = month, day = yearDay - daysBeforeMonth (year, month) + 1}
    end

  (* Sunday is 0. *)
  fun weekDay number = (number + 4) mod 7
end
