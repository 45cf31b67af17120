(* Stresses the Basis's text operations: fields, scanning, escaping, padding, searching and edit distance. *)

val seed = ref 42
fun random bound = (seed := (!seed * 1103515245 + 12345) mod 2147483648; !seed div 256 mod bound)

fun name () = implode (List.tabulate (4 + random 8, fn _ => chr (ord #"a" + random 12)))

fun record i =
  String.concatWith "," [Int.toString i, name () ^ " <" ^ name () ^ ">", Int.toString (random 100000 - 50000),
                         Bool.toString (random 2 = 0)]

fun parse line =
  case String.fields (fn c => c = #",") line of
    [id, who, amount, flag] =>
      {id = valOf (Int.fromString id), who = who, amount = valOf (Int.fromString amount),
       flag = valOf (Bool.fromString flag)}
  | _ => raise Fail line

val escape = String.translate (fn #"<" => "&lt;" | #">" => "&gt;" | c => str c)

fun render {id, who, amount, flag} =
  concat [StringCvt.padLeft #"0" 8 (Int.fmt StringCvt.HEX id), " ", StringCvt.padRight #"." 40 (escape who),
          String.map Char.toUpper (Bool.toString flag), " ", Int.toString (abs amount)]

fun occurrences (part, text) =
  let
    fun loop (rest, n) =
      let val (_, found) = Substring.position part rest
      in if Substring.isEmpty found then n else loop (Substring.triml 1 found, n + 1) end
  in
    loop (Substring.full text, 0)
  end

fun editDistance (a, b) =
  let
    fun nextRow (c, first :: previous) =
          let
            fun cells (left, diagonal, above :: rest, d :: ds) =
                  let val here = Int.min (Int.min (left, above) + 1, if c = d then diagonal else diagonal + 1)
                  in here :: cells (here, above, rest, ds) end
              | cells _ = []
          in
            first + 1 :: cells (first + 1, first, previous, explode b)
          end
      | nextRow (_, []) = []
  in
    List.last (CharVector.foldl nextRow (List.tabulate (size b + 1, fn i => i)) a)
  end

fun round () =
  let
    val text = String.concatWith "\n" (List.tabulate (10000, record))
    val rows = map (parse o Substring.string) (Substring.tokens (fn c => c = #"\n") (Substring.full text))
    val page = String.concatWith "\n" (map render rows)
    val names = map #who rows
  in
    [size (String.toString page), occurrences ("ab", page), foldl (fn (row, sum) => sum + #amount row) 0 rows,
     ListPair.foldl (fn (a, b, sum) => sum + editDistance (a, b)) 0 (names, tl names),
     length (List.filter (String.isPrefix "a") names)]
  end

fun main () =
  let fun loop (0, sums) = sums | loop (n, sums) = loop (n - 1, ListPair.map op+ (sums, round ()))
  in print (String.concatWith " " (map Int.toString (loop (11, round ()))) ^ "\n") end
