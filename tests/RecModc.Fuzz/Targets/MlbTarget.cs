using System.Text.RegularExpressions;
using RecModc.Syntax;
using RecModc.Text;

namespace RecModc.Fuzz;

/// <summary>Loads the input as an .mlb file, in a folder that has some files for it to name.</summary>
internal sealed partial class MlbTarget : Target
{
    private readonly string main;
    private readonly ProjectOptions options = new()
    {
        PathVariables = new Dictionary<string, string> { ["LIB"] = "lib", ["A"] = "$(LIB)/a", ["LOOP"] = "$(LOOP)" },
    };

    public MlbTarget(string scratch)
    {
        main = Path.Combine(scratch, "main.mlb");
        Directory.CreateDirectory(Path.Combine(scratch, "lib"));
        File.WriteAllText(Path.Combine(scratch, "a.sml"), "do ()");
        File.WriteAllText(Path.Combine(scratch, "lib", "a.sml"), "structure A = struct end");
        File.WriteAllText(Path.Combine(scratch, "lib", "a.mlb"), "a.sml");
        File.WriteAllText(Path.Combine(scratch, "lib", "cycle.mlb"), "../main.mlb");
    }

    public override IEnumerable<byte[]> Seeds() => TestFiles("*.mlb").Append(Mutations.Bytes("""
        $(SML_LIB)/basis/basis.mlb $(SML_LIB)/basis/mlton.mlb $(LOOP).sml
        basis B = let $(A).mlb in bas "lib/a.sml" end end and C = B;
        local open B C in structure D = A and A signature S functor F = G end
        ann "allowDoDecls true" "redundantMatch ignore" "forceUsed" in a.sml lib/cycle.mlb end
        """));

    public override void Run(byte[] input)
    {
        if (!MightLeaveTheFolder().IsMatch(SourceReader.Decode(input) ?? ""))
        {
            var bag = new DiagnosticBag();
            File.WriteAllBytes(main, input);
            ProjectLoader.Load([main], options, bag);
            SourceTarget.CheckMessages(bag);
        }
    }

    /// <summary>A parent, a root, or an escape that could spell one.</summary>
    [GeneratedRegex(@"\.\.|(^|[^\w)])[/\\]|\\[\duU]")]
    private static partial Regex MightLeaveTheFolder();
}
