(* The specification's tables for OS.Path, and the edges beside them. *)
structure P = OS.Path

fun quote text = "\"" ^ text ^ "\""
fun path text = quote (P.toUnixPath text)
fun attempt f x = f x handle P.Path => "Path" | P.InvalidArc => "InvalidArc"
fun table name show f inputs =
  (print (name ^ "\n"); app (fn x => print ("  " ^ show x ^ " -> " ^ attempt f x ^ "\n")) inputs)
fun pair (a, b) = quote a ^ " " ^ quote b
fun parts {isAbs, vol, arcs} = String.concatWith " " (Bool.toString isAbs :: map quote (vol :: arcs))

val () = table "fromString" quote (parts o P.fromString) ["", "/", "//", "a", "/a", "a/", "a//", "a/b"]

val () = table "toString" parts (path o P.toString)
  (map (fn (isAbs, vol, arcs) => {isAbs = isAbs, vol = vol, arcs = arcs})
     [ (false, "", []), (true, "", []), (true, "", [""]), (true, "", ["a", ""]), (false, "", ["a", "", "b"])
     , (false, "", ["", "a"]), (false, "", [""]), (true, "nowhere", ["a"]), (false, "", ["a/b"]) ])

val () = table "getParent" quote (path o P.getParent)
  ["/", "a", "a/", "a///", "a/b", "a/b/", "..", ".", "", "/a", "/..", "a/.", "../.."]

val () = table "splitDirFile" quote (fn p => pair (P.dir p, P.file p)) ["", ".", "b", "b/", "a/b", "/a", "/", "a//b"]

val () = table "joinDirFile" pair (fn (dir, file) => path (P.joinDirFile {dir = dir, file = file}))
  [("", ""), ("", "b"), ("/", ""), ("/", "b"), ("a", ""), ("a", "b"), ("a", "b/c")]

val () = table "splitBaseExt" quote (fn p => pair (P.base p, getOpt (P.ext p, "none")))
  ["", ".login", "/.login", "a", "a.", "a.b", "a.b.c", ".news/comp", "a.b/c", "..", ".a.b"]

val () = table "joinBaseExt" pair (fn (base, ext) => quote (P.joinBaseExt {base = base, ext = SOME ext}))
  [("a", ""), ("a", "b"), ("a.b", "c.d"), ("", "b")]

val () = table "mkCanonical" quote (fn p => path (P.mkCanonical p) ^ (if P.isCanonical p then " already" else ""))
  ["", ".", "./.", "..", "/..", "/.", "a/..", "a/../..", "a/./b//c/", "../a/../../b", "/a/../../b"]

val () = table "mkRelative" pair (fn (p, base) => path (P.mkRelative {path = p, relativeTo = base}))
  [ ("a/b", "/c/d"), ("/", "/a/b/c"), ("/a/b/", "/a/c"), ("/a/b", "/a/c"), ("/a/b/", "/a/c/"), ("/a/b", "/a/c/")
  , ("/", "/"), ("/", "/."), ("/", "/.."), ("/a/b/../c", "/a/d"), ("/a/b", "/c/d"), ("/c/a/b", "/c/d")
  , ("/c/d/a/b", "/c/d"), ("/a", "c") ]

val () = table "mkAbsolute" pair (fn (p, base) => path (P.mkAbsolute {path = p, relativeTo = base}))
  [("a/../b", "/c/d"), ("/a/../b", "/c"), ("", "/c/"), ("../../..", "/c"), ("a", "c")]

val () = table "concat" pair (path o P.concat)
  [("a", "b"), ("a/", "b"), ("a//", "b"), ("/", "b"), ("", "b"), ("a", ""), ("a/b", "../c"), ("a", "/b")]

val () = table "isRoot, isAbsolute" quote (fn p => Bool.toString (P.isRoot p) ^ " " ^ Bool.toString (P.isAbsolute p))
  ["/", "/.", "/a", "", "a"]
