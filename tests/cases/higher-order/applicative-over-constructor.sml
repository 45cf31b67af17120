(* An applicative functor is indexed by a type constructor, up to the expansion of abbreviations. *)
signature SHAPE = sig type 'a t end
functor Tagged S : SHAPE :> sig type 'a tagged val tag : 'a S.t -> 'a tagged val untag : 'a tagged -> 'a S.t end =
struct
  type 'a tagged = 'a S.t
  fun tag x = x
  fun untag x = x
end
type 'b items = 'b list
structure A = Tagged (struct type 'a t = 'a list end)
structure B = Tagged (struct type 'a t = 'a items end)
val () = print (concat (B.untag (A.tag ["a", "b\n"])))
