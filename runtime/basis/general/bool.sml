structure Bool : BOOL =
struct
  datatype bool = datatype bool

  val not = not

  fun toString b = if b then "true" else "false"

  fun scan getc source = Scan.keyword [("true", true), ("false", false)] getc (StringCvt.skipWS getc source)
  fun fromString s = StringCvt.scanString scan s
end
