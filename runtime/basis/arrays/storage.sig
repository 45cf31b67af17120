(* What the functors in this folder need of a representation. The monomorphic sequences ignore the type parameter. *)

signature SEQUENCE =
sig
  type 'a seq
  type 'a elem

  val length : 'a seq -> int
  val sub : 'a seq * int -> 'a elem
end

signature VECTOR_STORAGE =
sig
  include SEQUENCE

  (* A vector under construction: every element is set, and then it is frozen. *)
  type 'a buffer

  val maxLen : int

  (* Raises Size. *)
  val allocate : int -> 'a buffer
  val set : 'a buffer * int * 'a elem -> unit

  (* From a start and a count to an index. The caller has checked both ranges, here and below. *)
  val copy : 'a seq * int * int * 'a buffer * int -> unit
  val freeze : 'a buffer -> 'a seq
end

signature ARRAY_STORAGE =
sig
  include SEQUENCE

  type 'a vector

  val maxLen : int

  (* Raises Size. Every element is set before it is read. *)
  val allocate : int -> 'a seq
  val update : 'a seq * int * 'a elem -> unit

  (* The two ranges may overlap. *)
  val copy : 'a seq * int * int * 'a seq * int -> unit
  val copyVector : 'a vector * int * int * 'a seq * int -> unit
  val vectorLength : 'a vector -> int
  val toVector : 'a seq * int * int -> 'a vector
end
