(* A functor applies itself through the forward declaration, as deep as a value says. *)
signature LEVEL = sig val depth : int val name : string end
structure M = rec (X : sig functor Dig : functor (L : LEVEL) -> sig val bottom : string end end) struct
  functor Dig (L : LEVEL) = struct
    val bottom =
      if L.depth = 0 then L.name
      else let structure Next = X.Dig (val depth = L.depth - 1 val name = "(" ^ L.name ^ ")") in Next.bottom end
  end
end
structure Result = M.Dig (val depth = 3 val name = "x")
val () = print (Result.bottom ^ "\n")
