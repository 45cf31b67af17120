(* General, Option, Bool, List and ListPair. *)

fun raises expected f = (ignore (f ()); false) handle e => exnName e = exnName expected

fun group name checks =
  let fun mark (ok, (i, wrong)) = (i + 1, if ok then wrong else wrong ^ " " ^ Int.toString i)
  in print (name ^ (case foldl mark (1, "") checks of (_, "") => " ok\n" | (_, wrong) => " wrong:" ^ wrong ^ "\n")) end

(* The arguments that a function is given, in order. *)
fun calls use = let val seen = ref [] in ignore (use (fn x => seen := x :: !seen)); rev (!seen) end

val () = group "General"
  [exnName (Fail "x") = "Fail", String.isSubstring "boom" (exnMessage (Fail "boom")),
   let exception Alias = Div in exnName Alias = "Div" end,
   calls (fn note => note 1 before note 2) = [1, 2], (Int.toString o length) [1, 2] = "2"]

val () = group "Option"
  [raises Option (fn () => valOf NONE), getOpt (NONE, 3) = 3, Option.join (SOME (SOME 1)) = SOME 1,
   Option.filter (fn n => n > 0) 0 = NONE, Option.compose (~, Int.fromString) "4" = SOME ~4,
   Option.composePartial (Int.fromString, Option.filter (fn s => s <> "")) "" = NONE]

val () = group "Bool"
  [Bool.fromString " \tTRUEly" = SOME true, Bool.fromString "fals" = NONE, Bool.toString false = "false",
   Bool.scan List.getItem (explode "false!") = SOME (false, [#"!"])]

val () = group "List indices"
  [List.nth ([1, 2], 1) = 2, raises Subscript (fn () => List.nth ([1, 2], 2)),
   raises Subscript (fn () => List.nth ([1], ~1)), List.take ([1, 2], 2) = [1, 2],
   raises Subscript (fn () => List.take ([1], 2)), raises Subscript (fn () => List.take ([1], ~1)),
   List.drop ([1, 2], 2) = [], raises Subscript (fn () => List.drop ([1], ~1)),
   raises Empty (fn () => hd []), raises Empty (fn () => tl []), raises Empty (fn () => List.last []),
   raises Size (fn () => List.tabulate (~1, fn i => i))]

val () = group "List results"
  [List.concat [[], [1], [], [2, 3], []] = [1, 2, 3], List.revAppend ([2, 1], [3]) = [1, 2, 3],
   List.partition (fn n => n > 1) [1, 2, 0, 3] = ([2, 3], [1, 0]),
   List.mapPartial Int.fromString ["1", "x", "2"] = [1, 2], foldr op :: [3] [1, 2] = [1, 2, 3],
   List.collate Int.compare ([1], [1, 0]) = LESS, List.collate Int.compare ([2], [1, 0]) = GREATER,
   List.all (fn n => let val l = List.tabulate (n, ~) in foldr op :: [] l = l end) [0, 1, 1999, 2000, 2001, 5000],
   length (List.tabulate (300000, fn i => i) @ [0]) = 300001]

val () = group "List order of effects"
  [calls (fn note => map note [1, 2, 3]) = [1, 2, 3], calls (fn note => List.tabulate (3, note)) = [0, 1, 2],
   calls (fn note => foldr (note o #1) () [1, 2, 3]) = [3, 2, 1],
   calls (fn note => List.exists (fn n => (note n; n = 2)) [1, 2, 3]) = [1, 2]]

val () = group "ListPair"
  [ListPair.zip ([1, 2], ["a"]) = [(1, "a")], ListPair.unzip [(1, "a"), (2, "b")] = ([1, 2], ["a", "b"]),
   raises ListPair.UnequalLengths (fn () => ListPair.zipEq ([1], [])),
   raises ListPair.UnequalLengths (fn () => ListPair.foldrEq #3 () ([1], [1, 2])),
   ListPair.foldr (fn (a, b, rest) => a + b :: rest) [] ([1, 2, 3], [10, 20]) = [11, 22],
   ListPair.all op = ([1], [1, 2]), not (ListPair.allEq op = ([1], [1, 2])), ListPair.exists op < ([2, 1], [1, 2])]
