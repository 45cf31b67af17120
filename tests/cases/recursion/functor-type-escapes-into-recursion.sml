(* A functor's own datatype cannot reach an older reference, inside a recursion either. *)
(* error: type-escape *)
structure M = rec (X : sig end) struct
  val seen = ref []
  functor F (E : sig end) = struct datatype t = T val () = seen := [T] end
end
