(* The monomorphic vectors, arrays and slices that are not packed, and every monomorphic two-dimensional array. *)

structure CharArray2 = MonoArray2 (CharVector)
structure Word8Array2 = MonoArray2 (Word8Vector)

local structure M = Mono (type elem = bool) in
  structure BoolVector = M.Vector and BoolVectorSlice = M.VectorSlice
  structure BoolArray = M.Array and BoolArraySlice = M.ArraySlice and BoolArray2 = M.Array2
end

local structure M = Mono (type elem = int) in
  structure IntVector = M.Vector and IntVectorSlice = M.VectorSlice
  structure IntArray = M.Array and IntArraySlice = M.ArraySlice and IntArray2 = M.Array2
  structure Int64Vector = M.Vector and Int64VectorSlice = M.VectorSlice
  structure Int64Array = M.Array and Int64ArraySlice = M.ArraySlice and Int64Array2 = M.Array2
end

local structure M = Mono (type elem = Int8.int) in
  structure Int8Vector = M.Vector and Int8VectorSlice = M.VectorSlice
  structure Int8Array = M.Array and Int8ArraySlice = M.ArraySlice and Int8Array2 = M.Array2
end

local structure M = Mono (type elem = Int16.int) in
  structure Int16Vector = M.Vector and Int16VectorSlice = M.VectorSlice
  structure Int16Array = M.Array and Int16ArraySlice = M.ArraySlice and Int16Array2 = M.Array2
end

local structure M = Mono (type elem = Int32.int) in
  structure Int32Vector = M.Vector and Int32VectorSlice = M.VectorSlice
  structure Int32Array = M.Array and Int32ArraySlice = M.ArraySlice and Int32Array2 = M.Array2
end

local structure M = Mono (type elem = IntInf.int) in
  structure IntInfVector = M.Vector and IntInfVectorSlice = M.VectorSlice
  structure IntInfArray = M.Array and IntInfArraySlice = M.ArraySlice and IntInfArray2 = M.Array2
  structure LargeIntVector = M.Vector and LargeIntVectorSlice = M.VectorSlice
  structure LargeIntArray = M.Array and LargeIntArraySlice = M.ArraySlice and LargeIntArray2 = M.Array2
end

local structure M = Mono (type elem = word) in
  structure WordVector = M.Vector and WordVectorSlice = M.VectorSlice
  structure WordArray = M.Array and WordArraySlice = M.ArraySlice and WordArray2 = M.Array2
  structure Word64Vector = M.Vector and Word64VectorSlice = M.VectorSlice
  structure Word64Array = M.Array and Word64ArraySlice = M.ArraySlice and Word64Array2 = M.Array2
  structure LargeWordVector = M.Vector and LargeWordVectorSlice = M.VectorSlice
  structure LargeWordArray = M.Array and LargeWordArraySlice = M.ArraySlice and LargeWordArray2 = M.Array2
end

local structure M = Mono (type elem = Word16.word) in
  structure Word16Vector = M.Vector and Word16VectorSlice = M.VectorSlice
  structure Word16Array = M.Array and Word16ArraySlice = M.ArraySlice and Word16Array2 = M.Array2
end

local structure M = Mono (type elem = Word32.word) in
  structure Word32Vector = M.Vector and Word32VectorSlice = M.VectorSlice
  structure Word32Array = M.Array and Word32ArraySlice = M.ArraySlice and Word32Array2 = M.Array2
end

local structure M = Mono (type elem = real) in
  structure RealVector = M.Vector and RealVectorSlice = M.VectorSlice
  structure RealArray = M.Array and RealArraySlice = M.ArraySlice and RealArray2 = M.Array2
  structure Real64Vector = M.Vector and Real64VectorSlice = M.VectorSlice
  structure Real64Array = M.Array and Real64ArraySlice = M.ArraySlice and Real64Array2 = M.Array2
  structure LargeRealVector = M.Vector and LargeRealVectorSlice = M.VectorSlice
  structure LargeRealArray = M.Array and LargeRealArraySlice = M.ArraySlice and LargeRealArray2 = M.Array2
end

local structure M = Mono (type elem = Real32.real) in
  structure Real32Vector = M.Vector and Real32VectorSlice = M.VectorSlice
  structure Real32Array = M.Array and Real32ArraySlice = M.ArraySlice and Real32Array2 = M.Array2
end
