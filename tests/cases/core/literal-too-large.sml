(* error: literal-range *)
val byte : Word8.word = 0w256
