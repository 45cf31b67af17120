(* error: type-mismatch *)
functor Tagged S : sig type 'a t end :> sig type u val u : u end = struct type u = int val u = 0 end
structure A = Tagged (struct type 'a t = 'a list end)
structure B = Tagged (struct type 'a t = int list end)
val both = [A.u, B.u]
