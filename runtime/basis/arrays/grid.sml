(* Two-dimensional arrays, unsealed, so that a monomorphic one admits equality whatever its elements are. *)
structure Grid =
struct
  open Index

  (* The cells are stored row by row. Two values are equal when they have the same array of cells. *)
  type 'a array = {rows : int, cols : int, cells : 'a Array.array}
  type 'a region = {base : 'a array, row : int, col : int, nrows : int option, ncols : int option}

  datatype traversal = RowMajor | ColMajor

  fun nRows (a : 'a array) = #rows a
  fun nCols (a : 'a array) = #cols a
  fun dimensions a = (nRows a, nCols a)

  fun offset ({rows, cols, ...} : 'a array, i, j) =
    if below (i, rows) andalso below (j, cols) then i * cols + j else raise Subscript

  fun sub (a : 'a array, i, j) = Array.sub (#cells a, offset (a, i, j))
  fun update (a : 'a array, i, j, x) = Array.update (#cells a, offset (a, i, j), x)

  fun row (a, i) = if below (i, nRows a) then Vector.tabulate (nCols a, fn j => sub (a, i, j)) else raise Subscript
  fun column (a, j) = if below (j, nCols a) then Vector.tabulate (nRows a, fn i => sub (a, i, j)) else raise Subscript

  (* Folds over the coordinates of a rectangle. *)
  fun foldCoordinates order f init (row, col, nrows, ncols) =
    let
      val byRow = order = RowMajor
      val (lines, lineLength) = if byRow then (nrows, ncols) else (ncols, nrows)
      fun loop (line, k, acc) =
        if line = lines then acc
        else if k = lineLength then loop (line + 1, 0, acc)
        else loop (line, k + 1, f (row + (if byRow then line else k), col + (if byRow then k else line), acc))
    in
      if lineLength = 0 then init else loop (0, 0, init)
    end

  fun cellCount (rows, cols) =
    if rows < 0 orelse cols < 0 orelse (cols > 0 andalso rows > Array.maxLen div cols) then raise Size else rows * cols

  fun array (rows, cols, x) = {rows = rows, cols = cols, cells = Array.array (cellCount (rows, cols), x)}

  val allocate = _prim "ArrayAllocate" : int -> 'a Array.array

  fun tabulate order (rows, cols, f) =
    let val a = {rows = rows, cols = cols, cells = allocate (cellCount (rows, cols))}
    in foldCoordinates order (fn (i, j, ()) => update (a, i, j, f (i, j))) () (0, 0, rows, cols); a end

  fun fromList rows =
    let val cols = case rows of [] => 0 | first :: _ => List.length first
    in
      if List.exists (fn row => List.length row <> cols) rows then raise Size
      else {rows = List.length rows, cols = cols, cells = Array.fromList (List.concat rows)}
    end

  fun rectangle ({base, row, col, nrows, ncols} : 'a region) =
    let
      val nrows = Option.getOpt (nrows, nRows base - row)
      val ncols = Option.getOpt (ncols, nCols base - col)
    in
      checkRange (row, nrows, nRows base); checkRange (col, ncols, nCols base); (row, col, nrows, ncols)
    end

  fun copy {src : 'a region, dst : 'a array, dst_row, dst_col} =
    let
      val (row, col, nrows, ncols) = rectangle src
      val {cols, cells, ...} = #base src
      fun copyRow i =
        ArraySlice.copy
          {src = ArraySlice.slice (cells, (row + i) * cols + col, SOME ncols),
           dst = #cells dst,
           di = (dst_row + i) * nCols dst + dst_col}

      (* Within one array, no row may be overwritten before it is copied. *)
      fun loop i = if i < nrows then (copyRow (if dst_row <= row then i else nrows - 1 - i); loop (i + 1)) else ()
    in
      checkRange (dst_row, nrows, nRows dst); checkRange (dst_col, ncols, nCols dst); loop 0
    end

  fun baseOf (region : 'a region) = #base region
  fun whole a : 'a region = {base = a, row = 0, col = 0, nrows = NONE, ncols = NONE}

  fun foldi order f init region =
    foldCoordinates order (fn (i, j, acc) => f (i, j, sub (baseOf region, i, j), acc)) init (rectangle region)

  fun appi order f region = foldi order (fn (i, j, x, ()) => f (i, j, x)) () region
  fun modifyi order f region = appi order (fn (i, j, x) => update (baseOf region, i, j, f (i, j, x))) region
  fun fold order f init a = foldi order (fn (_, _, x, acc) => f (x, acc)) init (whole a)
  fun app order f a = appi order (fn (_, _, x) => f x) (whole a)
  fun modify order f a = modifyi order (fn (_, _, x) => f x) (whole a)
end
