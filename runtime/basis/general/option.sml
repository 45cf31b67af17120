datatype 'a option = NONE | SOME of 'a

structure Option : OPTION =
struct
  datatype option = datatype option

  exception Option

  fun getOpt (SOME x, _) = x
    | getOpt (NONE, default) = default

  fun isSome (SOME _) = true
    | isSome NONE = false

  fun valOf (SOME x) = x
    | valOf NONE = raise Option

  fun mapPartial f (SOME x) = f x
    | mapPartial _ NONE = NONE

  fun map f (SOME x) = SOME (f x)
    | map _ NONE = NONE

  fun app f (SOME x) = f x
    | app _ NONE = ()

  fun join (SOME inner) = inner
    | join NONE = NONE

  fun filter keep x = if keep x then SOME x else NONE
  fun compose (f, g) x = map f (g x)
  fun composePartial (f, g) x = mapPartial f (g x)
end
