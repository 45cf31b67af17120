using RecModc.Runtime.Linking;
using RecModc.Text;
using RecModc.Units;

namespace RecModc.Driver;

/// <summary>
/// The output and what it needs beside it. All are written under temporary names and then renamed, so a compile that
/// fails or is killed leaves each earlier file whole, and a running program keeps the files that it has open.
/// </summary>
internal sealed class OutputFiles
{
    private readonly string given;
    private readonly IReadOnlyList<string> inputs;
    private readonly Dictionary<string, byte[]> files = [];

    public OutputFiles(string path, IReadOnlyList<string> inputs)
    {
        (given, this.inputs) = (path, inputs);
        FullPath = path.Length == 0 || path.Contains('\0')
            ? throw Refusal("that is not a path")
            : Path.GetFullPath(path);
        if (Directory.Exists(FullPath) || Path.EndsInDirectorySeparator(FullPath))
        {
            throw Refusal("it is a folder; name a file in it");
        }
    }

    public string FullPath { get; }

    public string AssemblyName => Path.GetFileNameWithoutExtension(FullPath);

    private string Folder => Path.GetDirectoryName(FullPath)!;

    /// <summary>Refuses a name under which the assembly could not be loaded beside those that it uses.</summary>
    public void CheckAssemblyName(References references)
    {
        var fault =
            inputs.Contains(FullPath) ? "it is one of the sources"
            : Path.GetExtension(FullPath).ToUpperInvariant() is not (".DLL" or ".EXE") ? "its name must end in .dll"
            : !UnitHeader.IsValidName(AssemblyName) ? "an assembly cannot have that name"
            : ForeignLibrary.IsBuiltIn(AssemblyName) ? "an assembly that programs run on has that name"
            : references.Names.Contains(AssemblyName, StringComparer.OrdinalIgnoreCase)
                ? $"an assembly named {AssemblyName} is given with -r"
            : null;
        if (fault is not null)
        {
            throw Refusal($"{fault}; choose another with -o");
        }
    }

    /// <summary>Adds a file that is named after the output.</summary>
    public void AddCompanion(string extension, byte[] bytes) =>
        files[Path.Combine(Folder, AssemblyName + extension)] = bytes;

    public void AddAssembly(string name, byte[] bytes) => files[Path.Combine(Folder, name + ".dll")] = bytes;

    public void AddCopy(string name, string source) =>
        Reporting(source, () => AddAssembly(name, File.ReadAllBytes(source)));

    /// <summary>Writes everything, the output last, and gives the paths.</summary>
    public List<string> Commit(byte[] output)
    {
        var temporaries = new Dictionary<string, string>();
        files[FullPath] = output;
        try
        {
            Reporting(given, CreateFolder);
            foreach (var (path, bytes) in files)
            {
                Reporting(path, () =>
                {
                    if (path == FullPath || !Holds(path, bytes))
                    {
                        var writer = $"{Environment.ProcessId}-{Environment.CurrentManagedThreadId}";
                        temporaries[path] = Path.Combine(Folder, $".recmodc-{writer}-{temporaries.Count}.tmp");
                        File.WriteAllBytes(temporaries[path], bytes);
                    }
                });
            }

            foreach (var (path, temporary) in temporaries)
            {
                Reporting(path, () => File.Move(temporary, path, overwrite: true));
            }
        }
        finally
        {
            foreach (var temporary in temporaries.Values.Where(File.Exists))
            {
                File.Delete(temporary);
            }
        }

        return [.. files.Keys];
    }

    private static bool Holds(string path, byte[] bytes) => Directory.Exists(path)
        ? throw new IOException("it is a folder")
        : new FileInfo(path) is { Exists: true } file && file.Length == bytes.Length
            && File.ReadAllBytes(path).AsSpan().SequenceEqual(bytes);

    private void CreateFolder()
    {
        for (var folder = Folder; folder is not null; folder = Path.GetDirectoryName(folder))
        {
            if (File.Exists(folder))
            {
                throw new IOException($"{folder} is a file, not a folder");
            }
        }

        Directory.CreateDirectory(Folder);
    }

    private void Reporting(string path, Action action)
    {
        try
        {
            action();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            var cause = exception switch
            {
                UnauthorizedAccessException => "permission denied",
                FileNotFoundException or DirectoryNotFoundException => "no file can be made in that folder",
                _ => exception.Message.Split(" : '")[0].TrimEnd('.'),
            };
            throw Refusal(cause, path == FullPath ? given : path);
        }
    }

    private CompileException Refusal(string cause, string? path = null) =>
        new(DiagnosticCode.Output, default, $"cannot write {path ?? given}: {cause}");
}
