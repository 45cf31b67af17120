(* error: applicative-unpack *)
functor Apply F : functor (E : sig end) -> sig type t end = F (struct end)
