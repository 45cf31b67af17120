structure Char : CHAR =
struct
  open PrimChar

  type string = string

  val minChar = #"\000"
  val maxChar = #"\255"
  val maxOrd = 255

  fun chr code = if Index.atMost (code, maxOrd) then ofCode code else raise Chr
  fun succ c = chr (Index.+ (ord c, 1))
  fun pred c = chr (Index.- (ord c, 1))
  fun compare (a, b) = if a < b then LESS else if a = b then EQUAL else GREATER

  fun contains s c = CharVector.exists (fn member => member = c) s
  fun notContains s c = not (contains s c)

  fun isAscii c = c <= #"\127"
  fun isUpper c = between (#"A", #"Z") c
  fun isLower c = between (#"a", #"z") c
  fun isDigit c = between (#"0", #"9") c
  fun isGraph c = between (#"!", #"~") c
  fun isAlpha c = isLower c orelse isUpper c
  fun isAlphaNum c = isAlpha c orelse isDigit c
  fun isHexDigit c = isDigit c orelse between (#"a", #"f") c orelse between (#"A", #"F") c
  fun isPunct c = isGraph c andalso not (isAlphaNum c)
  fun isCntrl c = isAscii c andalso not (isPrint c)
  fun toUpper c = if isLower c then ofCode (Index.- (ord c, 32)) else c

  val toString = Escapes.toSml
  val toCString = Escapes.toC
  val scan = Escapes.scanSml

  fun fromString s = StringCvt.scanString scan s
  fun fromCString s = StringCvt.scanString Escapes.scanC s
end
