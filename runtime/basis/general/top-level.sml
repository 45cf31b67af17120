(* The rest of the top-level environment: names for what the structures define. *)

type substring = Substring.substring

exception Empty = List.Empty
exception Option = Option.Option

val getOpt = Option.getOpt
val isSome = Option.isSome
val valOf = Option.valOf

val op @ = List.@
val app = List.app
val foldl = List.foldl
val foldr = List.foldr
val hd = List.hd
val length = List.length
val map = List.map
val null = List.null
val rev = List.rev
val tl = List.tl
val vector = Vector.fromList

val chr = Char.chr
val ord = Char.ord
val op ^ = String.^
val concat = String.concat
val explode = String.explode
val implode = String.implode
val size = String.size
val str = String.str
val substring = String.substring

val ceil = Real.ceil
val floor = Real.floor
val real = Real.fromInt
val round = Real.round
val trunc = Real.trunc
