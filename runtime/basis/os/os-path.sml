(* Paths in the syntax of the system that the program runs on. On Windows either slash separates arcs, case does not
   matter, and a volume is a drive ("C:") or a share ("\\server\share"). *)
structure OSPath :> OS_PATH =
struct
  exception Path
  exception InvalidArc

  val isWindows = _import "RecModc.Runtime.Library.Processes.IsWindows" : unit -> bool

  val parentArc = ".."
  val currentArc = "."

  fun separator () = if isWindows () then "\\" else "/"
  fun isSeparator character = character = #"/" orelse (character = #"\\" andalso isWindows ())
  fun isSeparatorAt (path, index) = index < size path andalso isSeparator (String.sub (path, index))
  fun foldCase text = if isWindows () then String.map Char.toLower text else text
  fun same (left, right) = foldCase left = foldCase right

  fun volumeSize path =
    let
      fun endOfArc index = if index >= size path orelse isSeparatorAt (path, index) then index else endOfArc (index + 1)
    in
      if not (isWindows ()) orelse size path < 2 then 0
      else if Char.isAlpha (String.sub (path, 0)) andalso String.sub (path, 1) = #":" then 2
      else if isSeparatorAt (path, 0) andalso isSeparatorAt (path, 1) andalso endOfArc 2 > 2 then
        Int.min (size path, endOfArc (endOfArc 2 + 1))
      else 0
    end

  fun getVolume path = String.substring (path, 0, volumeSize path)
  fun isAbsolute path = isSeparatorAt (path, volumeSize path)
  fun isRelative path = not (isAbsolute path)

  (* Where the arcs start: after the volume and the root's separator. *)
  fun rootSize path = volumeSize path + (if isAbsolute path then 1 else 0)

  fun isRoot path = isAbsolute path andalso rootSize path = size path
  fun validVolume {isAbs = _ : bool, vol} = volumeSize vol = size vol
  fun checkArc arc = if CharVector.exists isSeparator arc orelse volumeSize arc > 0 then raise InvalidArc else ()

  fun fromString path =
    { isAbs = isAbsolute path
    , vol = getVolume path
    , arcs =
        if volumeSize path = size path then []
        else String.fields isSeparator (String.extract (path, rootSize path, NONE)) }

  fun toString {isAbs = false, arcs = "" :: _, ...} = raise Path
    | toString {isAbs, vol, arcs} =
        if validVolume {isAbs = isAbs, vol = vol} then
          ( app checkArc arcs
          ; String.concat [vol, if isAbs then separator () else "", String.concatWith (separator ()) arcs] )
        else raise Path

  fun splitDirFile path =
    let
      val root = rootSize path
      fun startOfArc index =
        if index = root orelse isSeparatorAt (path, index - 1) then index else startOfArc (index - 1)
      val start = startOfArc (size path)
    in
      {dir = String.substring (path, 0, Int.max (root, start - 1)), file = String.extract (path, start, NONE)}
    end

  fun dir path = #dir (splitDirFile path)
  fun file path = #file (splitDirFile path)

  fun joinDirFile {dir, file} =
    (checkArc file; if rootSize dir = size dir then dir ^ file else String.concat [dir, separator (), file])

  fun getParent path =
    if isRoot path then path
    else
      case splitDirFile path of
        {file = "", ...} => path ^ parentArc
      | {file = ".", ...} => path ^ "."
      | {file = "..", ...} => String.concat [path, separator (), parentArc]
      | {dir, ...} => if volumeSize dir = size dir then dir ^ currentArc else dir

  fun splitBaseExt path =
    let
      val (stem, ext) = Substring.splitr (fn character => character <> #".") (Substring.full (file path))
    in
      if Substring.size stem < 2 orelse Substring.isEmpty ext then {base = path, ext = NONE}
      else {base = String.substring (path, 0, size path - Substring.size ext - 1), ext = SOME (Substring.string ext)}
    end

  fun joinBaseExt {base, ext = NONE} = base
    | joinBaseExt {base, ext = SOME ""} = base
    | joinBaseExt {base, ext = SOME ext} = String.concat [base, ".", ext]

  fun base path = #base (splitBaseExt path)
  fun ext path = #ext (splitBaseExt path)

  fun canonicalArcs (isAbs, arcs) =
    let
      fun add ("", kept) = kept
        | add (".", kept) = kept
        | add ("..", []) = if isAbs then [] else [parentArc]
        | add ("..", kept as last :: earlier) = if last = parentArc then parentArc :: kept else earlier
        | add (arc, kept) = arc :: kept
    in
      rev (foldl add [] arcs)
    end

  fun mkCanonical path =
    let
      val {isAbs, vol, arcs} = fromString (foldCase path)
    in
      case (isAbs, canonicalArcs (isAbs, arcs)) of
        (false, []) => vol ^ currentArc
      | (_, arcs) => toString {isAbs = isAbs, vol = vol, arcs = arcs}
    end

  fun isCanonical path = mkCanonical path = path

  fun concat (first, second) =
    let
      val tail = String.extract (second, volumeSize second, NONE)
    in
      if isAbsolute second orelse (volumeSize second > 0 andalso not (same (getVolume first, getVolume second)))
      then raise Path
      else if tail = "" andalso isRoot first then first
      else if tail = "" andalso isSeparatorAt (first, Int.max (0, size first - 1))
      then String.substring (first, 0, size first - 1)
      else if tail = "" orelse file first = "" then first ^ tail
      else String.concat [first, separator (), tail]
    end

  fun mkAbsolute {path, relativeTo} =
    if isRelative relativeTo then raise Path
    else if isAbsolute path then path
    else mkCanonical (concat (relativeTo, path))

  fun mkRelative {path, relativeTo} =
    if isRelative relativeTo then raise Path
    else if isRelative path then path
    else if not (same (getVolume path, getVolume relativeTo)) then raise Path
    else
      let
        fun climb (arcs, baseArcs) = map (fn _ => parentArc) baseArcs @ arcs
        fun relate (arcs as arc :: rest, baseArcs as baseArc :: baseRest) =
              if same (arc, baseArc) then relate (rest, baseRest) else climb (arcs, baseArcs)
          | relate different = climb different
        val arcs = if isRoot path then [] else #arcs (fromString path)
        fun relative arcs = toString {isAbs = false, vol = "", arcs = arcs}
      in
        case relate (arcs, canonicalArcs (true, #arcs (fromString relativeTo))) of
          [] => currentArc
        | arcs as "" :: _ => relative (currentArc :: arcs)
        | arcs => relative arcs
      end

  fun fromUnixPath path =
    let val arcs = String.fields (fn character => character = #"/") path
    in app checkArc arcs; String.concatWith (separator ()) arcs
    end

  fun toUnixPath path =
    if volumeSize path > 0 then raise Path
    else String.map (fn character => if isSeparator character then #"/" else character) path
end
