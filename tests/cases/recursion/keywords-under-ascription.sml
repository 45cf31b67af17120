(* An ascription, with no recursion around it, gives seal, coerce and canonical their signatures. *)
signature SHOP = sig
  type price
  structure Kind : sig datatype t = Free | Priced of price end
  structure Item : sig type t val make : Kind.t -> t val cost : t -> price end
  structure Till : sig type sum val total : Item.t list -> sum end
  val cheap : Kind.t
  val show : Till.sum -> string
end
structure Shop :> SHOP = struct
  type price = int
  structure Kind = canonical
  structure Item = seal struct
    type t = Kind.t
    fun make kind = kind
    fun cost Kind.Free = 0
      | cost (Kind.Priced n) = n
  end
  structure Till = coerce struct
    type sum = int
    fun total items = foldl (op +) 0 (map Item.cost items)
  end
  val cheap = Kind.Priced 2
  val show = Int.toString
end
structure Open : sig type n structure Tag : sig datatype t = Tag of n end end = struct
  type n = int
  structure Tag = canonical
end
val Open.Tag.Tag n = Open.Tag.Tag 40
val () = print (Shop.show (Shop.Till.total (map Shop.Item.make [Shop.cheap, Shop.Kind.Free, Shop.cheap])) ^ "\n")
val () = print (Int.toString (n + 2) ^ "\n")
