using System.Security.Cryptography;
using System.Text;

namespace RecModc.Fuzz;

/// <summary>One input for each kind of fault, with its report, in artifacts/fuzz/TARGET.</summary>
internal sealed class Findings(string target)
{
    private readonly string folder = Repository.PathOf($"artifacts/fuzz/{target}");

    public int Count => Directory.GetFiles(folder, "*.input").Length;

    public void Clear()
    {
        Directory.CreateDirectory(folder).Delete(recursive: true);
        Directory.CreateDirectory(folder);
    }

    public bool Has(string kind) => File.Exists(PathOf(kind, "input"));

    public void Save(string kind, byte[] input, string report)
    {
        File.WriteAllBytes(PathOf(kind, "input"), input);
        File.WriteAllText(PathOf(kind, "txt"), $"{kind}\n{report}\n");
        Console.WriteLine($"{PathOf(kind, "input")}: {kind}");
    }

    private string PathOf(string kind, string extension) => Path.Combine(
        folder, $"{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(kind)))[..8]}.{extension}");
}
