using RecModc.Backend;
using RecModc.Elaboration;
using RecModc.Facade;
using RecModc.Ir;
using RecModc.Passes.Linking;
using RecModc.Runtime.Linking;
using RecModc.Syntax;
using RecModc.Text;
using RecModc.Units;
using RecModc.Units.Interfaces;

namespace RecModc.Driver;

/// <summary>One call of the compiler: the steps from sources to files, each of which stops at errors.</summary>
internal sealed class Compilation
{
    private readonly CompilerOptions options;
    private readonly DiagnosticBag bag = new();
    private readonly Phases phases;
    private CompilerResult result = new();

    private Compilation(CompilerOptions options) => (this.options, phases) = (options, new Phases(options));

    public static CompilerResult Run(CompilerOptions options, Action<Compilation> work)
    {
        var compilation = new Compilation(options);
        try
        {
            work(compilation);
        }
        catch (CompileException refusal)
        {
            compilation.bag.Report(refusal.Diagnostic);
        }
        catch (BadUnitException bad)
        {
            compilation.bag.Report(DiagnosticCode.BadUnit, default, bad.Message);
        }

        return compilation.result with
        {
            Messages = [.. compilation.bag.Items.Select(compilation.Publish)],
            Timings = compilation.phases.Timings,
            Dumps = compilation.phases.Dumps,
        };
    }

    public void Check()
    {
        if (Elaborate() is { } sources)
        {
            Judge(Linker.LinkStatically(sources.Program, sources.References), phases);
        }
    }

    public void Compile()
    {
        if (Elaborate() is not { } sources)
        {
            return;
        }

        var files = new OutputFiles(OutputPath(), result.Inputs);
        files.CheckAssemblyName(sources.References);
        var unit = sources.Interface is { } declarations ? Store(declarations, sources) : null;
        var isOpen = unit is not null || (options.Link == LinkMode.Dynamic && sources.References.Units.Count > 0);
        if (Link(sources, files.AssemblyName, isOpen) is not { } program)
        {
            return;
        }

        var imported = ImportedAssemblies.Of(program);
        phases.Optimise(program);
        var image = phases.Run("emit", () => AssemblyEmitter.Emit(program, new BackendOptions(files.AssemblyName)
        {
            IsLibrary = unit is not null,
            IsOpen = isOpen,
            Optimise = options.Optimise,
            Debug = options.Debug,
            Extend = unit is null
                ? null
                : module => UnitAssembly.Extend(module, unit, sources.Interface!, sources.References),
        }));
        phases.Run("write", () => Write(files, image, sources, imported, isOpen));
    }

    public void Show(string path)
    {
        var references = new References(options.BasisPath);
        references.AddAll(options.References, bag);
        if (!bag.HasErrors)
        {
            var unit = references.AddWithNeighbours(path);
            references.Order();
            result = result with { Interface = unit.Read(references.InterfaceOf(unit.Name).ToSml) };
        }
    }

    public void BuildBasis()
    {
        var declarations = Parse();
        var front = new FrontEndOptions
        {
            UnitName = StoredUnit.BasisName,
            IsBasis = true,
            IsUnit = true,
            FindForeign = new ForeignLibrary([]).Find,
        };
        var basis = bag.HasErrors
            ? null
            : phases.Run("elaborate", () => FrontEnd.Compile(declarations, [], front, bag));
        if (basis is null)
        {
            return;
        }

        phases.After(Phases.PhaseSplit, basis.Program);
        phases.ApplyFunctors(basis.Program);
        var ir = IrWriter.Write(basis.Program);
        var header = new UnitHeader(StoredUnit.BasisName, "", StoredUnit.CodeStampFor(ir), [], []);
        var file = new UnitContents(header, basis.Interface!.ToBytes(), ir).ToBytes();
        UnitContents.Seal(file);
        var files = new OutputFiles(options.Output ?? options.BasisPath, result.Inputs);
        result = result with { Files = files.Commit(file), Output = files.FullPath, IsUnit = true };
    }

    private IReadOnlyList<BasisDec> Parse()
    {
        var project = new ProjectOptions { SuccessorMl = options.SuccessorMl, PathVariables = options.PathVariables };
        var read = new List<string>();
        var declarations = phases.Run("parse", () => ProjectLoader.Load(options.Sources, project, bag, read));
        result = result with { Inputs = [.. read.Distinct()] };
        return declarations;
    }

    private Sources? Elaborate()
    {
        if (options.Sources.Count == 0)
        {
            throw new CompileException(DiagnosticCode.Input, default, "no source file was given");
        }

        var declarations = Parse();
        var references = phases.Run("read-units", () =>
        {
            var read = new References(options.BasisPath);
            read.AddAll(options.References, bag);
            return read;
        });
        if (bag.HasErrors)
        {
            return null;
        }

        references.Order();
        var library = new ForeignLibrary(references.Assemblies);
        var front = new FrontEndOptions
        {
            UnitName = Path.GetFileNameWithoutExtension(OutputPath()),
            IsUnit = options.Unit || FrontEnd.DeclaresOnlySignaturesAndFunctors(declarations),
            RecTypes = options.RecTypes,
            FindForeign = library.Find,
        };
        var elaborated = phases.Run(
            "elaborate",
            () => references.Read(() => FrontEnd.Compile(declarations, references.Interfaces, front, bag)));
        if (elaborated is null)
        {
            BlameUnusedAssemblies(library);
            return null;
        }

        phases.After(Phases.PhaseSplit, elaborated.Program);
        return new Sources(elaborated.Program, elaborated.Interface, references);
    }

    /// <summary>A name is unbound, and an assembly that is not a unit was given for no other reason.</summary>
    private void BlameUnusedAssemblies(ForeignLibrary library)
    {
        if (bag.Items.Any(diagnostic => diagnostic.Code == DiagnosticCode.Unbound))
        {
            foreach (var assembly in library.Unused)
            {
                bag.Report(
                    DiagnosticCode.BadUnit,
                    default,
                    $"{assembly.Path} is a .NET assembly but not a unit, so it declares nothing; "
                    + "build a unit with `recmodc -c`, or call the assembly's methods with `_import`");
            }
        }
    }

    /// <summary>
    /// Gives the program with its modules and polymorphism resolved, or null if a verdict refuses it.
    /// </summary>
    private IrProgram? Link(Sources sources, string name, bool isOpen)
    {
        // The verdicts are those of the static link with every proof used, however the code is made.
        var isJudgedApart = isOpen || options.KeepChecks;
        if (isJudgedApart)
        {
            phases.Run("verdicts", () => Judge(
                Linker.LinkStatically(Copier.Copy(sources.Program), sources.References), new Phases(new())));
        }

        var program = phases.Run(Phases.Link, () =>
            sources.Interface is not null ? Linker.LinkUnit(sources.Program, name, sources.References)
            : isOpen ? Linker.LinkDynamically(sources.Program, sources.References)
            : Linker.LinkStatically(sources.Program, sources.References));
        phases.After(Phases.Link, program);
        var verdicts = isJudgedApart ? phases.ResolveModules(program) : Judge(program, phases);
        if (bag.HasErrors)
        {
            return null;
        }

        phases.Specialise(program, refersForward: verdicts.Count > 0);
        return program;
    }

    private List<SlotVerdict> Judge(IrProgram program, Phases steps)
    {
        steps.ApplyFunctors(program);
        var verdicts = steps.Definedness(program);
        result = result with { SlotUses = VerdictReport.Report(verdicts, options, bag) };
        return verdicts;
    }

    private static UnitContents Store(UnitInterface declarations, Sources sources) => new(
        new UnitHeader(
            declarations.Name,
            declarations.Fingerprint,
            sources.References.Basis.Header.CodeStamp,
            sources.References.Units.ConvertAll(unit => new UnitReference(unit.Name, unit.Header.Fingerprint)),
            ImportedAssemblies.Of(sources.Program)),
        declarations.ToBytes(),
        IrWriter.Write(sources.Program));

    private CompilerResult Write(
        OutputFiles files, AssemblyImage image, Sources sources, IEnumerable<string> imported, bool isOpen)
    {
        var (references, isUnit) = (sources.References, sources.Interface is not null);
        files.AddCopy(RuntimeMethods.AssemblyName, ForeignLibrary.RuntimePath);
        if (isUnit)
        {
            UnitContents.Seal(image.Assembly);
        }
        else
        {
            files.AddCompanion(".runtimeconfig.json", System.Text.Encoding.UTF8.GetBytes(image.RuntimeConfig));
        }

        foreach (var unit in isOpen && !isUnit ? references.Units : [])
        {
            if (Linker.CanRun(unit, references))
            {
                files.AddAssembly(unit.Name, unit.File);
                imported = imported.Concat(unit.Header.Assemblies);
            }
            else
            {
                bag.Report(
                    DiagnosticCode.EmbeddedUnit,
                    default,
                    $"{unit.Path} was built by another version of recmodc, so it is linked statically; "
                    + "rebuild it if it is to be swapped");
            }
        }

        foreach (var assembly in ImportedAssemblies.Locate(imported, references))
        {
            files.AddCopy(assembly.Name, assembly.Path);
        }

        if (image.Pdb is { } pdb)
        {
            files.AddCompanion(".pdb", pdb);
        }

        return result = result with { Files = files.Commit(image.Assembly), Output = files.FullPath, IsUnit = isUnit };
    }

    private string OutputPath() => options.Output ?? Path.GetFileNameWithoutExtension(options.Sources[^1]) + ".dll";

    private CompilerMessage Publish(Diagnostic diagnostic)
    {
        var (code, file) = (diagnostic.Code, diagnostic.Span.File);
        var (line, column) = file?.Position(diagnostic.Span.Start) ?? (0, 0);
        var message = string.Concat(diagnostic.Message.Split(DiagnosticRenderer.MarkStart, DiagnosticRenderer.MarkEnd));
        var text = DiagnosticRenderer.Render(diagnostic, options.Colour);
        return new CompilerMessage(code.Id, code.Name, code.IsError, file?.Path, line, column, message, text);
    }

    /// <summary>The sources after the front end. They have an interface if they are a unit.</summary>
    private sealed record Sources(IrProgram Program, UnitInterface? Interface, References References);
}
