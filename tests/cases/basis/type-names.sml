(* error: type-mismatch *)
(* A Basis type that several structures share is shown under the name that a reader would look up. *)
val slice : unit = Word8ArraySlice.full (Word8Array.fromList [])
val grid : unit = RealArray2.fromList []
val numbers : unit = (Int32.fromInt 1, LargeInt.fromInt 1, Word8.fromInt 1, Substring.full "")
