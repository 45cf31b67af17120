structure PrimString =
struct
  type string = string

  (* The length of the longest .NET string. *)
  val maxSize = 1073741791

  val size = _prim "StringLength" : string -> int
  val sub = _prim "StringGet" : string * int -> char
  val op ^ = _import "RecModc.Runtime.Library.Strings.Concat" : string * string -> string
  val str = _import "RecModc.Runtime.Library.Strings.OfChar" : char -> string

  (* Negative, zero or positive. *)
  val compare = _import "RecModc.Runtime.Library.Strings.Compare" : string * string -> int

  fun a < b = PrimInt.< (compare (a, b), 0)
  fun a <= b = PrimInt.<= (compare (a, b), 0)
  fun a > b = b < a
  fun a >= b = b <= a

  (* These take ranges, as a string, a start and a count, that the caller has checked. *)
  val extract = _import "RecModc.Runtime.Library.Strings.Extract" : string * int * int -> string
  val compareRanges =
    _import "RecModc.Runtime.Library.Strings.CompareRanges" : string * int * int * string * int * int -> int

  (* Where the last argument first occurs, counted from the start of the range; negative if it does not. *)
  val search = _import "RecModc.Runtime.Library.Strings.Search" : string * int * int * string -> int

  (* Whether the first string occurs in the second at this index, where there is room for it. *)
  fun occursAt (part, s, start) = compareRanges (part, 0, size part, s, start, size part) = 0
end
