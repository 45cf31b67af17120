(* Dates as text, in the C locale. *)
structure DateText =
struct
  val dayNames = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"]
  val monthNames =
    [ "January", "February", "March", "April", "May", "June"
    , "July", "August", "September", "October", "November", "December" ]

  val localZoneName = _import "RecModc.Runtime.Library.LocalZone.Name" : bool -> string

  fun abbreviate name = String.substring (name, 0, 3)
  fun padded width number = StringCvt.padLeft #"0" width (Int.toString number)

  (* A date that `scan` made has not been checked. *)
  fun isValid ({year, month, day, hour, minute, second, ...} : DateBase.date) =
    day >= 1 andalso Calendar.daysBeforeMonth (year, month) + day <= Calendar.daysBeforeMonth (year, month + 1)
    andalso hour <= 23 andalso minute <= 59 andalso second <= 61

  fun zoneName ({offset, isDst, ...} : DateBase.date) =
    case (offset, isDst) of
      (SOME west, _) => if west = Time.zeroTime then "UTC" else ""
    | (NONE, SOME isDst) => localZoneName isDst
    | (NONE, NONE) => ""

  fun weekNumber (date : DateBase.date, firstWeekDay) =
    (DateBase.yearDay date + 7 - (#weekDay date - firstWeekDay) mod 7) div 7

  fun expand (date : DateBase.date) format =
    let
      fun loop (#"%" :: letter :: rest, pieces) = loop (rest, directive date letter :: pieces)
        | loop (literal :: rest, pieces) = loop (rest, str literal :: pieces)
        | loop ([], pieces) = String.concat (rev pieces)
    in
      loop (explode format, [])
    end

  and directive date letter =
    case letter of
      #"a" => abbreviate (directive date #"A")
    | #"A" => List.nth (dayNames, #weekDay date)
    | #"b" => abbreviate (directive date #"B")
    | #"B" => List.nth (monthNames, #month date)
    | #"c" => expand date ("%a %b " ^ StringCvt.padLeft #" " 2 (Int.toString (#day date)) ^ " %X %Y")
    | #"d" => padded 2 (#day date)
    | #"H" => padded 2 (#hour date)
    | #"I" => padded 2 ((#hour date + 11) mod 12 + 1)
    | #"j" => padded 3 (DateBase.yearDay date + 1)
    | #"m" => padded 2 (#month date + 1)
    | #"M" => padded 2 (#minute date)
    | #"p" => if #hour date < 12 then "AM" else "PM"
    | #"S" => padded 2 (#second date)
    | #"U" => padded 2 (weekNumber (date, 0))
    | #"w" => Int.toString (#weekDay date)
    | #"W" => padded 2 (weekNumber (date, 1))
    | #"x" => expand date "%m/%d/%y"
    | #"X" => expand date "%H:%M:%S"
    | #"y" => padded 2 (#year date mod 100)
    | #"Y" => if #year date < 0 then "-" ^ Int.toString (~ (#year date)) else Int.toString (#year date)
    | #"Z" => zoneName date
    | other => str other

  fun fmt format date = if isValid date then expand date format else raise DateBase.Date

  fun toString date = fmt "%a %b %d %H:%M:%S %Y" date

  (* The text is laid out as "Wed Mar 08 19:06:45 1995". A day may be padded with a space, as C's asctime does it. *)
  fun parse text : DateBase.date option =
    let
      val layout = "aaa aaa _0 00:00:00 0000"
      fun fits (position, character) =
        case String.sub (layout, position) of
          #"a" => true
        | #"0" => Char.isDigit character
        | #"_" => Char.isDigit character orelse character = #" "
        | literal => character = literal
      fun number (start, length) = valOf (Int.fromString (String.substring (text, start, length)))
      fun find (_, [], _) = NONE
        | find (start, name :: names, index) =
            if abbreviate name = String.substring (text, start, 3) then SOME index else find (start, names, index + 1)
    in
      case (CharVector.findi (not o fits) text, find (0, dayNames, 0), find (4, monthNames, 0)) of
        (NONE, SOME weekDay, SOME month) =>
          SOME { year = number (20, 4), month = month, day = number (8, 2)
               , hour = number (11, 2), minute = number (14, 2), second = number (17, 2)
               , weekDay = weekDay, offset = NONE, isDst = NONE }
      | _ => NONE
    end

  fun scan getc source =
    let
      fun take (0, taken, rest) = Option.map (fn date => (date, rest)) (parse (implode (rev taken)))
        | take (count, taken, rest) =
            case getc rest of
              SOME (character, rest) => take (count - 1, character :: taken, rest)
            | NONE => NONE
    in
      take (24, [], StringCvt.skipWS getc source)
    end

  fun fromString text = StringCvt.scanString scan text
end
