open OS.FileSys

fun show name f =
  print (name ^ ": " ^ (f () handle OS.SysErr (_, SOME error) => "SysErr " ^ OS.errorName error) ^ "\n")
fun check name f = show name (Bool.toString o f)
fun refuse name f = show name (fn () => (ignore (f ()); "done"))
fun write (name, text) = let val out = TextIO.openOut name in TextIO.output (out, text); TextIO.closeOut out end
fun exists name = access (name, [])

fun insert (name : string, sorted) =
  let val (low, high) = List.partition (fn other => other < name) sorted in low @ name :: high end
fun entries stream = case readDir stream of SOME name => insert (name, entries stream) | NONE => []

val home = getDir ()
val () = (mkDir "box"; chDir "box"; mkDir "inner")
val () = (write ("a", "12345"); write ("caf\195\169", ""); write (".hidden", ""))
val () = check "getDir" (fn () => getDir () = OS.Path.concat (home, "box"))

val stream = openDir "."
val () = show "readDir" (fn () => String.concatWith " " (map String.toString (entries stream)))
val () = check "stays at the end" (fn () => readDir stream = NONE)
val () = check "rewindDir" (fn () => (write ("b", ""); rewindDir stream; length (entries stream) = 5))
val () = refuse "closed" (fn () => (closeDir stream; closeDir stream; readDir stream))

val () = check "isDir" (fn () => isDir "inner" andalso not (isDir "a") andalso not (isLink "a"))
val () = show "fileSize" (fn () => Position.toString (fileSize "a"))
val () = check "access" (fn () => access ("a", [A_READ, A_WRITE]) andalso not (exists "absent"))
val () = show "setTime" (fn () => (setTime ("a", SOME (Time.fromSeconds 1000000000)); Time.fmt 0 (modTime "a")))
val () = check "setTime to now" (fn () => (setTime ("a", NONE); Time.toSeconds (modTime "a") > 1577836800))
val () = check "fullPath" (fn () => fullPath "inner/.././a" = OS.Path.concat (fullPath "", "a"))
val () = show "realPath" (fn () => realPath "../box/inner/")
val () = check "fileId" (fn () =>
  fileId "a" = fileId "inner/../a" andalso hash (fileId "a") = hash (fileId "./a")
  andalso compare (fileId "a", fileId "b") <> EQUAL)
val () = check "rename replaces" (fn () => (rename {old = "a", new = "b"}; fileSize "b" = 5 andalso not (exists "a")))
val () = check "rename to itself" (fn () => (rename {old = "b", new = "b"}; exists "b"))
val () = check "rename a folder" (fn () => (rename {old = "inner", new = "moved"}; isDir "moved"))

val () =
  app (fn (name, f) => refuse (name ^ " absent") (fn () => f "absent"))
    [ ("openDir", ignore o openDir), ("chDir", chDir), ("rmDir", rmDir), ("isDir", ignore o isDir)
    , ("isLink", ignore o isLink), ("readLink", ignore o readLink), ("fullPath", ignore o fullPath)
    , ("modTime", ignore o modTime), ("fileSize", ignore o fileSize), ("setTime", fn name => setTime (name, NONE))
    , ("remove", remove), ("rename", fn name => rename {old = name, new = "c"}), ("fileId", ignore o fileId)
    , ("mkDir in", fn name => mkDir (name ^ "/child")), ("through", fn name => ignore (isDir (name ^ "/../b"))) ]
val () = refuse "empty name" (fn () => isDir "")
val () = refuse "mkDir twice" (fn () => mkDir "moved")
val () = refuse "chDir to a file" (fn () => chDir "b")
val () = refuse "rmDir a file" (fn () => rmDir "b")
val () = refuse "rmDir when not empty" (fn () => rmDir "../box")
val () = refuse "remove a folder" (fn () => remove "moved")
val () = refuse "readLink a file" (fn () => readLink "b")
val () = check "rmDir and remove" (fn () => (rmDir "moved"; remove "b"; not (exists "moved" orelse exists "b")))

val () = check "tmpName" (fn () =>
  let val (first, second) = (tmpName (), tmpName ())
  in (first <> second andalso fileSize first = 0 andalso OS.Path.isAbsolute first) before app remove [first, second]
  end)

val () = check "error names and messages" (fn () =>
  isDir "absent" handle OS.SysErr (message, SOME error) =>
    message = OS.errorMsg error andalso OS.syserror (OS.errorName error) = SOME error andalso OS.syserror "?" = NONE)
