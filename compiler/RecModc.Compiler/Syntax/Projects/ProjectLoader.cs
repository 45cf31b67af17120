using RecModc.Text;

namespace RecModc.Syntax;

/// <summary>Reads and parses the files of a compilation, and all that its .mlb files name.</summary>
internal sealed class ProjectLoader
{
    private const string Libraries = "$(SML_LIB)/";
    private const int MaxProjectDepth = 1_000;

    private readonly DiagnosticBag bag;
    private readonly ICollection<string>? filesRead;
    private readonly Annotations defaults;
    private readonly PathVariables variables;
    private readonly HashSet<string> warnedAbout = [];

    /// <summary>The .mlb files by their full paths. One that is still being read has no declaration yet.</summary>
    private readonly Dictionary<string, BasisDec?> projects =
        new(OperatingSystem.IsWindows() ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);

    /// <summary>Where each .mlb file that is still being read was named.</summary>
    private readonly List<Mention> reading = [];

    private ProjectLoader(ProjectOptions options, DiagnosticBag bag, ICollection<string>? filesRead)
    {
        this.bag = bag;
        this.filesRead = filesRead;
        defaults = new Annotations(options.SuccessorMl ? Extensions.All : Extensions.None);
        variables = new PathVariables(options.PathVariables);
    }

    /// <summary>What stands for a file that could not be loaded.</summary>
    public static BasisDec Nothing { get; } = new LocalBasisDec([], []);

    /// <summary>Loads files in order. Source files see the Basis; an .mlb file has to name it.</summary>
    /// <remarks>The full path of each file that is read is added to <paramref name="filesRead"/>.</remarks>
    public static IReadOnlyList<BasisDec> Load(
        IReadOnlyList<string> paths, ProjectOptions options, DiagnosticBag bag, ICollection<string>? filesRead = null)
    {
        var loader = new ProjectLoader(options, bag, filesRead);
        var decs = new List<BasisDec>();
        foreach (var path in paths)
        {
            if (!IsProject(path) && decs is not [LibraryBasisDec, ..])
            {
                decs.Insert(0, new LibraryBasisDec());
            }

            decs.Add(loader.Reporting(() => loader.LoadFile(path, default, loader.defaults)));
        }

        return decs;
    }

    /// <summary>Loads a file that an .mlb file names.</summary>
    public BasisDec LoadListed(string name, Span span, Annotations annotations) => Reporting(() =>
    {
        name = name.Replace('\\', '/');
        if (name.StartsWith(Libraries, StringComparison.Ordinal) && LoadLibrary(name, span) is { } library)
        {
            return library;
        }

        var path = Locate(variables.Expand(name, span), span);
        return Path.GetExtension(path).ToUpperInvariant() is ".MLB" or ".SML" or ".SIG" or ".FUN" or ".ML"
            ? LoadFile(path, span, annotations)
            : throw new CompileException(
                DiagnosticCode.Input, span, $"'{name}' is not a .sml, .sig, .fun or .mlb file");
    });

    public Annotations Annotate(Annotations annotations, string text, Span span)
    {
        var words = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        var changed = annotations.With(words);
        if (changed is null && warnedAbout.Add(words is [var name, ..] ? name : ""))
        {
            var message = $"the annotation \"{string.Join(' ', words)}\" is ignored";
            bag.Report(DiagnosticCode.IgnoredAnnotation, span, message);
        }

        return changed ?? annotations;
    }

    private static bool IsProject(string path) => path.EndsWith(".mlb", StringComparison.OrdinalIgnoreCase);

    /// <summary>The path of a file named in an .mlb file, relative if that file's own path is.</summary>
    private static string Locate(string name, Span span)
    {
        if (name.Contains('\0'))
        {
            throw new CompileException(DiagnosticCode.Input, span, "this is not a valid file name");
        }

        var path = Path.Combine(Path.GetDirectoryName(span.File!.Path) ?? "", name);
        return path.Length == 0 ? path
            : Path.IsPathRooted(path) ? Path.GetFullPath(path)
            : Path.GetRelativePath(".", path);
    }

    /// <summary>The same for every name of one file, through symbolic links too.</summary>
    private static string Identity(string path)
    {
        var full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not { } folder)
        {
            return full;
        }

        var entry = new FileInfo(Path.Combine(Identity(folder), Path.GetFileName(full)));
        return entry.LinkTarget is null ? entry.FullName : Identity(entry.ResolveLinkTarget(true)!.FullName);
    }

    private BasisDec Reporting(Func<BasisDec> load)
    {
        try
        {
            return load();
        }
        catch (CompileException error)
        {
            bag.Report(error.Diagnostic);
            return Nothing;
        }
    }

    /// <summary>One of MLton's own libraries, or null if it is to be looked for under <c>SML_LIB</c>.</summary>
    private BasisDec? LoadLibrary(string name, Span span)
    {
        var missing = $"recmodc does not have the library {name}";
        switch (name[Libraries.Length..])
        {
            case "basis/basis.mlb" or "basis/basis-2002.mlb" or "basis/unsafe.mlb" or "basis/pervasive.mlb":
                return new LibraryBasisDec();
            case "basis/mlton.mlb" or "basis/sml-nj.mlb":
                // Projects list these by habit. One that does use them gets an unbound name as well.
                if (warnedAbout.Add(name))
                {
                    bag.Report(DiagnosticCode.MissingLibrary, span, $"{missing}; it is skipped");
                }

                return Nothing;
            default:
                return variables.IsDefined("SML_LIB") ? null : throw new CompileException(
                    DiagnosticCode.Input,
                    span,
                    missing,
                    new Note("name a folder that holds its source with --mlb-path-var SML_LIB=FOLDER"));
        }
    }

    private BasisDec LoadFile(string path, Span namedAt, Annotations annotations)
    {
        var file = SourceReader.Read(path, namedAt);
        filesRead?.Add(Path.GetFullPath(path));
        if (IsProject(path))
        {
            return LoadProject(file, namedAt);
        }

        var decs = Parser.Parse(file, annotations.Extensions, bag);
        return new SourceBasisDec(file, decs, annotations.Matches);
    }

    private BasisDec LoadProject(SourceFile file, Span namedAt)
    {
        var identity = Identity(file.Path);
        if (projects.TryGetValue(identity, out var known))
        {
            return known ?? throw Cycle(file, identity, namedAt);
        }

        if (reading.Count >= MaxProjectDepth)
        {
            throw new CompileException(
                DiagnosticCode.Limit, namedAt, $".mlb files name one another more than {MaxProjectDepth:N0} deep");
        }

        projects.Add(identity, null);
        reading.Add(new Mention(identity, namedAt));
        var project = Reporting(() =>
        {
            // Annotations do not reach into another .mlb file, which must mean the same wherever it is named.
            var errors = new SyntaxErrors(bag);
            var decs = new MlbGrammar(this, defaults, errors).Project(new MlbLexer(file, errors).NextToken());
            return new FileBasisDec(file.Path, decs.Value);
        });
        reading.RemoveAt(reading.Count - 1);
        return projects[identity] = project;
    }

    private CompileException Cycle(SourceFile file, string identity, Span namedAt)
    {
        var links = reading.SkipWhile(link => !projects.Comparer.Equals(link.FullPath, identity)).Skip(1);
        return new CompileException(
            DiagnosticCode.Input,
            namedAt,
            $"'{file.Path}' includes itself",
            [.. links.Select(link => new Note("the cycle passes through here", link.NamedAt))]);
    }

    private sealed record Mention(string FullPath, Span NamedAt);
}
