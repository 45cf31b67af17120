val p = [structure struct type t = int val a = 1 val b = Int.toString end as sig type t val a : t val b : t -> string end]
structure M as sig type t val b : t -> string val a : t end = p
val () = print (M.b M.a ^ "\n")
