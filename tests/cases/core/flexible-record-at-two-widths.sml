(* error: type-mismatch *)
val sum = let fun first r = #1 r in first (1, 2) + first (1, 2, 3) end
