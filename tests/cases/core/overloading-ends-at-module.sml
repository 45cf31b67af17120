(* error: type-mismatch *)
structure S = struct
  val x = 0w0
  structure Between = struct end
  val y : Word8.word = x
end
