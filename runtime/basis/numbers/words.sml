structure Word = WordOf (type t = word val width = 64)
structure Word64 = Word
structure LargeWord = Word
structure SysWord = Word

structure Word8 = WordOf (type t = Word8.word val width = 8)
structure Word16 :> WORD = WordOf (type t = word val width = 16)
structure Word32 :> WORD = WordOf (type t = word val width = 32)

_overload word 8 Word8
_overload word 16 Word16
_overload word 32 Word32
