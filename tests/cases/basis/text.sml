(* Char, String, Substring and StringCvt. *)

fun raises expected f = (ignore (f ()); false) handle e => exnName e = exnName expected

fun group name checks =
  let fun mark (ok, (i, wrong)) = (i + 1, if ok then wrong else wrong ^ " " ^ Int.toString i)
  in print (name ^ (case foldl mark (1, "") checks of (_, "") => " ok\n" | (_, wrong) => " wrong:" ^ wrong ^ "\n")) end

val maxInt = valOf Int.maxInt
val everyChar = CharVector.tabulate (256, chr)
fun count test = length (List.filter test (explode everyChar))
fun isComma c = c = #","

val () = group "Char classes"
  [map count [Char.isAlpha, Char.isAlphaNum, Char.isAscii, Char.isCntrl, Char.isDigit, Char.isGraph]
     = [52, 62, 128, 33, 10, 94],
   map count [Char.isHexDigit, Char.isLower, Char.isPrint, Char.isPunct, Char.isSpace, Char.isUpper]
     = [22, 26, 95, 32, 6, 26],
   String.map Char.toUpper "az{\233" = "AZ{\233", String.map Char.toLower "@AZ[" = "@az[",
   raises Chr (fn () => chr 256), raises Chr (fn () => chr ~1), raises Chr (fn () => Char.succ Char.maxChar),
   raises Chr (fn () => Char.pred Char.minChar), #"\200" > #"a"]

val () = group "escapes"
  [String.toString "\a\n\^A\\\"'?\127\255" = "\\a\\n\\^A\\\\\\\"'?\\127\\255",
   String.toCString "\a\n\^A\\\"'?\255" = "\\a\\n\\001\\\\\\\"\\'\\?\\377",
   String.fromString (String.toString everyChar) = SOME everyChar,
   String.fromCString (String.toCString everyChar) = SOME everyChar,
   map Char.fromString ["\\q", "a\^D", "a\\ \\\\q", "\\ \\", "", "\\ \\\^D", "\\ a"]
     = [NONE, SOME #"a", SOME #"a", NONE, NONE, NONE, NONE],
   map String.fromString ["\\q", "a\^D", "a\\ \\\\q", "\\ \\", "", "\\ \\\^D", "\\ a"]
     = [NONE, SOME "a", SOME "a", SOME "", SOME "", SOME "", NONE],
   map Char.fromString ["\\u0041", "\\u0100", "\\256", "\\65", "\\^H"] = [SOME #"A", NONE, NONE, NONE, SOME #"\b"],
   map Char.fromCString ["\\x41g", "\\x100", "\\7", "\\400", "\\x"] = [SOME #"A", NONE, SOME #"\a", NONE, NONE],
   Char.fromString "\"" = NONE, String.fromString "a\"b" = SOME "a", String.fromCString "\\q" = NONE,
   Char.scan List.getItem (explode "a\\ \\b") = SOME (#"a", [#"b"])]

val () = group "String"
  [String.extract ("abc", 3, NONE) = "", raises Subscript (fn () => String.extract ("abc", 4, NONE)),
   raises Subscript (fn () => substring ("abc", 1, maxInt)), raises Subscript (fn () => substring ("abc", ~1, 1)),
   raises Subscript (fn () => String.sub ("abc", 3)), substring ("abc", 1, 1) = "b",
   String.concatWith ", " ["a", "", "b"] = "a, , b", String.concatWith "," [] = "",
   String.fields isComma ",a,,b," = ["", "a", "", "b", ""], String.fields isComma "" = [""],
   String.tokens isComma ",a,,bc," = ["a", "bc"], String.tokens isComma "" = [],
   String.isPrefix "" "", not (String.isSuffix "ab" "b"), String.isSubstring "aab" "aaab",
   String.compare ("a", "B") = GREATER, "ab" < "abc", "\255" > "z", "a\000" > "a",
   String.translate (fn #"a" => "" | c => str c ^ str c) "abc" = "bbcc"]

val inner = Substring.substring ("[ab,cd]", 1, 5)
fun strings (left, right) = (Substring.string left, Substring.string right)

val () = group "Substring"
  [strings (Substring.splitl Char.isAlpha inner) = ("ab", ",cd"),
   strings (Substring.splitr Char.isAlpha inner) = ("ab,", "cd"),
   strings (Substring.position "cd" inner) = ("ab,", "cd"),
   Substring.base (#2 (Substring.position "d]" inner)) = ("[ab,cd]", 6, 0),
   Substring.base (Substring.triml maxInt inner) = ("[ab,cd]", 6, 0),
   Substring.base (Substring.trimr 9 inner) = ("[ab,cd]", 1, 0), raises Subscript (fn () => Substring.triml ~1),
   raises Subscript (fn () => Substring.splitAt (inner, 6)), raises Subscript (fn () => Substring.sub (inner, 5)),
   map Substring.base (Substring.fields isComma inner) = [("[ab,cd]", 1, 2), ("[ab,cd]", 4, 2)],
   Substring.string (Substring.span (Substring.splitAt (inner, 2))) = "ab,cd",
   raises Span (fn () => Substring.span (inner, Substring.full "other")),
   Substring.isSuffix "cd" inner, not (Substring.isPrefix "ab,cd]" inner),
   Substring.compare (inner, Substring.full "ab,cd") = EQUAL, Substring.concatWith "-" [inner, inner] = "ab,cd-ab,cd"]

val () = group "StringCvt"
  [StringCvt.padLeft #"0" 3 "7" = "007", StringCvt.padRight #"." 3 "7" = "7..", StringCvt.padLeft #" " ~1 "ab" = "ab",
   raises Size (fn () => StringCvt.padLeft #" " maxInt ""),
   StringCvt.splitl Char.isDigit List.getItem (explode "12x") = ("12", [#"x"]),
   StringCvt.skipWS List.getItem (explode " \t\n\v\f\rx") = [#"x"]]
