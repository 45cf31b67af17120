structure PrimChar =
struct
  type char = char

  val ord = _prim "Identity" : char -> int

  (* The code is from 0 to 255. *)
  val ofCode = _prim "Identity" : int -> char

  val op < = _prim "IntLess" : char * char -> bool
  val op <= = _prim "IntLessEqual" : char * char -> bool

  fun a > b = b < a
  fun a >= b = b <= a

  fun between (low, high) c = Index.atMost (Index.- (ord c, ord low), Index.- (ord high, ord low))
  fun isSpace c = c = #" " orelse between (#"\t", #"\r") c
  fun isPrint c = between (#" ", #"~") c
  fun toLower c = if between (#"A", #"Z") c then ofCode (Index.+ (ord c, 32)) else c
end
