(* A package's signature may mention type variables, and a package of values is itself polymorphic. *)
fun box (x : 'a) = [structure struct val item = x end as sig val item : 'a end]
fun unbox b = let structure B as sig type t = 'a val item : t end = b in B.item end
fun rebox b = let structure B as sig val item : 'a end = b in
  [structure struct type t = 'a val item = B.item end as sig type t = 'a val item : t end]
end
val empty = [structure struct type t = 'a list val item = [] end as sig type t = 'a list val item : t end]
val () = print (unbox (rebox (box "a")) ^ Int.toString (unbox (rebox (box 1))) ^ concat (unbox empty)
                ^ Int.toString (length (0 :: unbox empty)) ^ "\n")
