(* error: type-mismatch *)
val name = #nmae {name = "x", age = 3}
val area = (fn {w, h} => w * h) {w = 1, height = 2}
structure Runner :> sig val go : int -> int  val stop : unit  val step : unit end = struct
  fun goo n = n
  val step = ()
end
