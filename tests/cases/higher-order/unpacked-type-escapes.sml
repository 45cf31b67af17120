(* error: type-escape *)
signature S = sig type t val x : t end
fun leak p = let structure M as S = p in M.x end
