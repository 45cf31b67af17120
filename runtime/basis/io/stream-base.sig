(* What the stream layer is built on: sequences, and readers and writers of them. *)
signature STREAM_BASE =
sig
  include IO_SEQUENCES

  structure PrimIO : PRIM_IO
  sharing type PrimIO.elem = Vector.elem
  sharing type PrimIO.vector = Vector.vector
  sharing type PrimIO.vector_slice = VectorSlice.slice
  sharing type PrimIO.array = Array.array
  sharing type PrimIO.array_slice = ArraySlice.slice
end
