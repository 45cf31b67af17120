(* The types that signatures name before the structures that own them can be defined. *)

structure Int = struct type int = int end
structure Word = struct type word = word end
structure Char = struct type char = char end
structure String = struct type string = string end
structure LargeWord = Word
structure LargeReal = struct type real = real end

structure IntInf :> sig eqtype int end = struct type int = Primitive.host end
structure LargeInt = IntInf

structure Word8 :> sig eqtype word end = struct type word = word end

(* A byte vector is a string, so that Byte converts between them for nothing. *)
structure Word8Vector :> sig eqtype vector end = struct type vector = string end
structure Word8Array :> sig eqtype array end = struct type array = Primitive.bytes end
structure CharArray :> sig eqtype array end = struct type array = Primitive.bytes end
