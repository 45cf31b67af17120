using RecModc.Runtime.Linking;

namespace RecModc.Tests.Units;

/// <summary>The ways in which a unit's file goes bad, and what is said of each.</summary>
public static class Damage
{
    public static TheoryData<string, string> Kinds => new()
    {
        { "empty", "is not a unit" },
        { "text", "is not a unit" },
        { "cut early", "is not a unit, or is cut short" },
        { "cut late", "is damaged: it is truncated" },
        { "flipped", "is damaged: its checksum is wrong" },
        { "newer", "was built by a newer recmodc" },
    };

    public static void Apply(string kind, string path)
    {
        var bytes = File.ReadAllBytes(path);
        switch (kind)
        {
            case "flipped":
                bytes[^100] ^= 1;
                break;
            case "newer":
                bytes[bytes.AsSpan().IndexOf("RecModcUnit"u8) + "RecModcUnit".Length]++;
                UnitContents.Seal(bytes);
                break;
        }

        File.WriteAllBytes(path, kind switch
        {
            "empty" => [],
            "text" => "structure S = struct end"u8.ToArray(),
            "cut early" => bytes[..400],
            "cut late" => bytes[..^1],
            _ => bytes,
        });
    }
}
