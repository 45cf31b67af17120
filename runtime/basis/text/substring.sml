structure Substring : SUBSTRING =
struct
  open Index CharVectorSlice

  type substring = slice
  type char = char
  type string = string

  val size = length
  val extract = slice
  val slice = subslice
  val getc = getItem

  fun substring (s, start, count) = extract (s, start, SOME count)
  fun string ss = PrimString.extract (base ss)
  fun first ss = if isEmpty ss then NONE else SOME (sub (ss, 0))
  fun explode ss = foldr op :: [] ss
  fun translate f ss = Joining.translate f (base ss)
  fun concatWith separator parts = String.concatWith separator (List.map string parts)

  fun prefix (ss, count) = slice (ss, 0, SOME count)
  fun suffix (ss, start) = slice (ss, start, NONE)
  fun splitAt (ss, i) = (prefix (ss, i), suffix (ss, i))

  fun triml k = if k < 0 then raise Subscript else fn ss => suffix (ss, if k < size ss then k else size ss)
  fun trimr k = if k < 0 then raise Subscript else fn ss => prefix (ss, if k < size ss then size ss - k else 0)

  (* Where the run of characters that pass the test ends, from the left, and where it starts, from the right. *)
  fun leftRun test ss =
    let fun loop i = if i < size ss andalso test (sub (ss, i)) then loop (i + 1) else i in loop 0 end

  fun rightRun test ss =
    let fun loop i = if i > 0 andalso test (sub (ss, i - 1)) then loop (i - 1) else i in loop (size ss) end

  fun splitl test ss = splitAt (ss, leftRun test ss)
  fun takel test ss = prefix (ss, leftRun test ss)
  fun dropl test ss = suffix (ss, leftRun test ss)
  fun splitr test ss = splitAt (ss, rightRun test ss)
  fun taker test ss = suffix (ss, rightRun test ss)
  fun dropr test ss = prefix (ss, rightRun test ss)

  fun isPrefix part ss =
    let val (s, start, n) = base ss in String.size part <= n andalso PrimString.occursAt (part, s, start) end

  fun isSuffix part ss =
    let val (s, start, n) = base ss
    in String.size part <= n andalso PrimString.occursAt (part, s, start + n - String.size part) end

  fun search (part, ss) = let val (s, start, n) = base ss in PrimString.search (s, start, n, part) end
  fun isSubstring part ss = search (part, ss) >= 0
  fun position part ss = let val i = search (part, ss) in splitAt (ss, if i < 0 then size ss else i) end

  fun compare (a, b) =
    let
      val ((s, i, m), (t, j, n)) = (base a, base b)
      val sign = PrimString.compareRanges (s, i, m, t, j, n)
    in
      if sign < 0 then LESS else if sign = 0 then EQUAL else GREATER
    end

  fun span (a, b) =
    let val ((s, i, _), (t, j, n)) = (base a, base b)
    in if s = t andalso i <= j + n then substring (s, i, j + n - i) else raise Span end

  fun partOf ss (start, count) = substring (#1 (base ss), start, count)
  fun tokens isDelimiter ss = Split.tokens (partOf ss) isDelimiter (base ss)
  fun fields isDelimiter ss = Split.fields (partOf ss) isDelimiter (base ss)
end
