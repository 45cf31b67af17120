(* What every generated program may use. *)

fun clipString s = if size s > 20 then String.substring (s, 0, 20) else s
fun clipLarge n = IntInf.rem (n, 1000000000000000000000000000057)
fun clipList (a :: b :: c :: d :: _) = [a, b, c, d]
  | clipList short = short

fun report e = print ("raised " ^ exnName e ^ "\n")
fun bracket parts = "(" ^ String.concatWith " " parts ^ ")"

val show_int = Int.toString
val show_bool = Bool.toString
val show_exn = exnName
val (show_Word64, show_Word8) = (Word64.toString, Word8.toString)
val (show_Int32, show_IntInf) = (Int32.toString, IntInf.toString)
fun show_unit () = "()"
fun show_char c = "#" ^ Int.toString (ord c)
fun show_string s = String.toString s
fun show_real r =
  if Real.isNan r then "nan"
  else if Real.abs r > 1E9 then (if r > 0.0 then "huge" else "~huge")
  else Int.toString (floor (Real.* (r, 1024.0)))

fun show_list show items = bracket (map show (clipList items))
fun show_array show items = show_list show (Array.foldr op :: [] items)
fun show_vector show items = show_list show (Vector.foldr op :: [] items)
fun show_ref show cell = "ref " ^ show (! cell)
fun show_option _ NONE = "NONE"
  | show_option show (SOME x) = "SOME " ^ show x
fun showFunction show argument f = "fn " ^ (show (f (argument ())) handle e => exnName e);
