(* Datatypes admit equality once the types that they carry are known, sealed and specified ones too. *)
structure rec Tag :> sig datatype t = Tag of Name.t | Both of t * Group.t end = struct
  datatype t = Tag of Name.t | Both of t * Group.t
end
and Group : sig datatype t = Group of Tag.t list end = struct datatype t = Group of Tag.t list end
and Name : sig type t end = struct type t = string end
signature KEYED = rec (X) sig
  structure Map : sig eqtype key end where type key = X.Key.t
  structure Key : sig datatype t = Key of int end
end
functor Same (K : KEYED) = struct fun same (a : K.Map.key) = a = K.Key.Key 1 end
fun both name = Tag.Both (Tag.Tag "a", Group.Group [Tag.Tag name])
val () = print (Bool.toString (both "b" = both "b") ^ " " ^ Bool.toString (both "b" = both "c") ^ "\n")
