structure OSFileSys :> OS_FILE_SYS =
struct
  type dirstream = Primitive.host

  structure Host =
  struct
    val openDir = _import "RecModc.Runtime.Library.Directories.Open" : string -> dirstream
    val readDir = _import "RecModc.Runtime.Library.Directories.Read" : dirstream -> string
    val rewindDir = _import "RecModc.Runtime.Library.Directories.Rewind" : dirstream -> unit
    val closeDir = _import "RecModc.Runtime.Library.Directories.Close" : dirstream -> unit
    val chDir = _import "RecModc.Runtime.Library.Directories.Change" : string -> unit
    val getDir = _import "RecModc.Runtime.Library.Directories.Current" : unit -> string
    val mkDir = _import "RecModc.Runtime.Library.Directories.Create" : string -> unit
    val rmDir = _import "RecModc.Runtime.Library.Directories.Remove" : string -> unit
    val isDir = _import "RecModc.Runtime.Library.Files.IsDirectory" : string -> bool
    val isLink = _import "RecModc.Runtime.Library.Files.IsLink" : string -> bool
    val readLink = _import "RecModc.Runtime.Library.Files.ReadLink" : string -> string
    val fullPath = _import "RecModc.Runtime.Library.Files.FullPath" : string -> string
    val modTime = _import "RecModc.Runtime.Library.Files.ModifiedMicroseconds" : string -> int
    val fileSize = _import "RecModc.Runtime.Library.Files.Size" : string -> Position.int
    val setTime = _import "RecModc.Runtime.Library.Files.SetMicroseconds" : string * int -> unit
    val remove = _import "RecModc.Runtime.Library.Files.Remove" : string -> unit
    val rename = _import "RecModc.Runtime.Library.Files.Rename" : string * string -> unit
    val access = _import "RecModc.Runtime.Library.Files.Allows" : string * bool * bool * bool -> bool
    val tmpName = _import "RecModc.Runtime.Library.Files.CreateTemporary" : unit -> string
    val fileId = _import "RecModc.Runtime.Library.Files.Identity" : string -> string
  end

  val call = SystemError.call

  fun openDir path = call Host.openDir path
  fun readDir stream = case call Host.readDir stream of "" => NONE | name => SOME name
  fun rewindDir stream = call Host.rewindDir stream
  val closeDir = Host.closeDir

  fun chDir path = call Host.chDir path
  fun getDir () = call Host.getDir ()
  fun mkDir path = call Host.mkDir path
  fun rmDir path = call Host.rmDir path
  fun isDir path = call Host.isDir path

  fun isLink path = call Host.isLink path
  fun readLink path = call Host.readLink path
  fun fullPath path = call Host.fullPath (if path = "" then OSPath.currentArc else path)

  fun realPath path =
    if OSPath.isAbsolute path then fullPath path
    else OSPath.mkRelative {path = fullPath path, relativeTo = fullPath OSPath.currentArc}

  fun modTime path = Time.fromMicroseconds (LargeInt.fromInt (call Host.modTime path))
  fun fileSize path = call Host.fileSize path

  fun setTime (path, time) =
    let
      val microseconds = Time.toMicroseconds (case time of SOME time => time | NONE => Time.now ())
    in
      (* The host refuses the largest int as it does any other time beyond its calendar. *)
      call Host.setTime (path, LargeInt.toInt microseconds handle Overflow => valOf Int.maxInt)
    end

  fun remove path = call Host.remove path
  fun rename {old, new} = call Host.rename (old, new)

  datatype access_mode = A_READ | A_WRITE | A_EXEC

  fun access (path, modes) =
    let fun wants mode = List.exists (fn wanted => wanted = mode) modes
    in call Host.access (path, wants A_READ, wants A_WRITE, wants A_EXEC)
    end

  fun tmpName () = call Host.tmpName ()

  type file_id = string
  fun fileId path = call Host.fileId path
  fun hash id = CharVector.foldl (fn (character, sum) => sum * 0w31 + Word.fromInt (ord character)) 0w0 id
  val compare = String.compare
end
