(* Through a datatype, an object can return objects. *)
signature COUNTER = rec (X) sig
  datatype t = Counter of [sig val value : int val next : unit -> X.t end]
end
structure M = rec (X : sig include COUNTER val from : int -> t end) struct
  datatype t = datatype X.t
  signature BODY = sig val value : int val next : unit -> t end
  fun from n = Counter [structure struct val value = n fun next () = X.from (n + 1) end as BODY]
  fun nth (Counter c, k) = let structure C as BODY = c in if k = 0 then C.value else nth (C.next (), k - 1) end
end
val () = print (Int.toString (M.nth (M.from 10, 5)) ^ "\n")
