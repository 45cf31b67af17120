namespace RecModc.Benchmarks;

/// <summary>Programs of any number of lines. All their code is reached, with inputs known only at run time.</summary>
internal static class LargeSources
{
    private const string Input = "val x0 = length (CommandLine.arguments ())\n";

    public static IEnumerable<(string Name, Func<int, string> Write)> All =>
    [
        ("structures", lines => Program("", lines, Structure)),
        ("functor applications", lines => Program(SetFunctor, lines, Application)),
        ("recursive structures", lines => Program("", lines, RecursivePair)),
        ("declarations", lines => Program("", lines, Declaration)),
    ];

    private static string SetFunctor => """
        functor Set (Key : sig type t val less : t * t -> bool end) = struct
          datatype t = Leaf | Node of t * Key.t * t
          fun add (k, Leaf) = Node (Leaf, k, Leaf)
            | add (k, Node (l, j, r)) = if Key.less (k, j) then Node (add (k, l), j, r) else Node (l, j, add (k, r))
          fun depth Leaf = 0 | depth (Node (l, _, r)) = 1 + Int.max (depth l, depth r)
        end

        """;

    private static string Program(string prelude, int lines, Func<int, string> part)
    {
        var count = lines / part(1).Split('\n').Length;
        var parts = string.Join('\n', Enumerable.Range(1, count).Select(part));
        return $"{Input}{prelude}{parts}\nval () = print (Int.toString x{count})\n";
    }

    private static string Declaration(int i) => $"val x{i} = (x{i - 1} * {i} + x{i / 2}) mod 1009";

    private static string Structure(int i) => $$"""
        structure S{{i}} :> sig type t val build : int -> t val size : t -> int end = struct
          datatype t = Leaf of string | Pair of t * t | Many of t list
          exception Negative of int
          fun build 0 = Leaf "leaf {{i}}"
            | build n = if n < 0 then raise Negative n else if n mod 2 = 0 then Many [build (n div 2)] else odd n
          and odd n = Pair (build (n - 1), Leaf (Int.toString n)) handle Negative _ => Many []
          fun size (Leaf text) = String.size text
            | size (Pair (a, b)) = size a + size b
            | size (Many trees) = foldl (fn (tree, total) => size tree + total) {{i}} trees
        end val x{{i}} = S{{i}}.size (S{{i}}.build x{{i - 1}})
        """;

    private static string Application(int i) => $$"""
        structure K{{i}} = struct
          datatype t = Key of int * string
          fun less (Key (a, _), Key (b, _)) = a mod {{i}} < b mod {{i}}
        end
        structure S{{i}} = Set (K{{i}})
        fun fill{{i}} (0, set) = set
          | fill{{i}} (n, set) = fill{{i}} (n - 1, S{{i}}.add (K{{i}}.Key (n, "key"), set))
        val x{{i}} = S{{i}}.depth (fill{{i}} (x{{i - 1}}, S{{i}}.Leaf))
        """;

    private static string RecursivePair(int i) => $$"""
        structure rec A{{i}} :> sig type t val make : int -> t val sum : t -> int end = struct
          datatype t = Stop | More of int * B{{i}}.t
          fun make n = if n <= 0 then Stop else More (n, B{{i}}.make (n - 1))
          fun sum Stop = {{i}} | sum (More (n, b)) = n + B{{i}}.sum b
        end
        and B{{i}} :> sig type t val make : int -> t val sum : t -> int end = struct
          type t = A{{i}}.t list
          fun make n = [A{{i}}.make (n div 2)]
          fun sum items = foldl (fn (a, total) => A{{i}}.sum a + total) 0 items
        end val x{{i}} = A{{i}}.sum (A{{i}}.make x{{i - 1}}) mod 1009
        """;
}
