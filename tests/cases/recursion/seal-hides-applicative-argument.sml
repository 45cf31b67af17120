(* Outside the seal, the same two applications differ. *)
(* error: type-mismatch *)
functor Box E : sig type t end :> sig type box val empty : box end = struct type box = unit val empty = () end
structure rec A :> sig type t end = struct type t = int end
structure P = Box (A)
structure Q = Box (struct type t = int end)
val both = [P.empty, Q.empty]
