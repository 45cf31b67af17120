(* The specification leaves the slice structures out of the argument, but no writer can be called without them. *)
functor StreamIO (Base : STREAM_BASE) :> STREAM_IO
  where type elem = Base.PrimIO.elem
  where type vector = Base.PrimIO.vector
  where type reader = Base.PrimIO.reader
  where type writer = Base.PrimIO.writer
  where type pos = Base.PrimIO.pos =
struct
  structure Input = StreamInput (Base)
  structure Output = StreamOutput (structure Base = Base fun isNewline _ = false)
  open Base.PrimIO Input Output
end
