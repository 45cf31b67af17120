(* Elements that a channel can carry: characters or bytes. *)
signature CHANNEL_BASE =
sig
  include STREAM_BASE where type PrimIO.pos = Position.int

  val fromString : string -> Vector.vector
  val toString : Vector.vector -> string
  val fromChar : char -> Vector.elem
  val toChar : Vector.elem -> char
end
