(* error: syntax *)
structure Circle = struct
  fun area r =
    let val pi = 3.14
    in pi * r * r
end

val unitArea = Circle.area 1.0
