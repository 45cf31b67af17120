fun first (x :: _) = x
val SOME one = Int.fromString "1"
fun sign _ = 1 | sign 0 = 0
