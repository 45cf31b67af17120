using RecModc.Ir;
using RecModc.PhaseSplit;
using RecModc.Semantics;
using RecModc.Syntax;
using RecModc.Text;
using RecModc.Units.Interfaces;

namespace RecModc.Elaboration;

/// <summary>A checked program. Only a unit has an interface.</summary>
internal sealed record FrontEndResult(UnitInterface? Interface, IrProgram Program);

/// <summary>From parsed sources to IR: elaboration, then phase splitting.</summary>
internal static class FrontEnd
{
    /// <summary>Null after reporting errors. The imports are the Basis and then the units, in order.</summary>
    public static FrontEndResult? Compile(
        IReadOnlyList<BasisDec> decs,
        IReadOnlyList<UnitInterface> imports,
        FrontEndOptions options,
        DiagnosticBag diagnostics)
    {
        var primitives = new Primitives();
        var library = Library(primitives, imports, options);
        var elaborator = new Elaborator(options, primitives, diagnostics);
        try
        {
            var declared = new ProjectElaborator(elaborator, library, diagnostics).Elaborate(decs);
            if (diagnostics.HasErrors)
            {
                return null;
            }

            var (unit, exports) = options.IsUnit
                ? Export(Exports.Of(declared, library, diagnostics), primitives, imports, options)
                : (null, []);
            var program = Splitter.Split(elaborator.Program, exports, options, primitives, diagnostics);
            return diagnostics.HasErrors ? null : new FrontEndResult(unit, program);
        }
        catch (TypeLimitException limit)
        {
            diagnostics.Report(DiagnosticCode.Limit, elaborator.Position, limit.Message);
        }
        catch (CompileException error)
        {
            diagnostics.Report(error.Diagnostic);
        }

        return null;
    }

    /// <summary>Such sources do nothing when run, so they can only be meant as a unit.</summary>
    public static bool DeclaresOnlySignaturesAndFunctors(IReadOnlyList<BasisDec> decs)
    {
        var seen = new HashSet<BasisDec>(ReferenceEqualityComparer.Instance);
        var all = decs.SelectMany(Declarations).Where(dec => dec is not SemicolonDec).ToList();
        return all.Count > 0 && all.TrueForAll(dec => dec is SignatureDec or ModuleDec { Kind: ModuleKind.Functor });

        IEnumerable<Dec> Declarations(BasisDec dec) => dec switch
        {
            SourceBasisDec source => source.Decs,
            FileBasisDec file when seen.Add(file) => file.Decs.SelectMany(Declarations),
            LocalBasisDec local => local.Hidden.Concat(local.Visible).SelectMany(Declarations),
            NamedBasisDec named => named.Bindings.SelectMany(binding => binding.Decs).SelectMany(Declarations),
            _ => [],
        };
    }

    private static Env Library(Primitives primitives, IReadOnlyList<UnitInterface> imports, FrontEndOptions options)
    {
        var library = new Env().Add(primitives.Env);
        if (options.IsBasis)
        {
            library.Structures[Primitives.PrivateStructure] = primitives.Private;
        }

        var loader = new InterfaceLoader(primitives);
        foreach (var env in imports.Select(loader.Load).ToList())
        {
            library.Add(env);
        }

        return library;
    }

    private static (UnitInterface?, List<Component>) Export(
        Env env, Primitives primitives, IReadOnlyList<UnitInterface> imports, FrontEndOptions options)
    {
        var overloads = options.IsBasis ? primitives.Overloads : [];
        var bytes = InterfaceWriter.Write(options.UnitName, env, overloads);
        var components = ModuleValue.Flatten(env);
        foreach (var (name, overload) in overloads)
        {
            var prefix = InterfaceFormat.OperatorPrefix(name.Origin!.Key);
            components.AddRange(ModuleValue.Flatten(overload.Operators).Select(c => c with { Path = prefix + c.Path }));
        }

        return (UnitInterface.Read(options.UnitName, bytes, FindUnit), components);

        UnitInterface FindUnit(string name) =>
            imports.FirstOrDefault(unit => unit.Name == name) ?? imports[^1].FindUnit(name);
    }
}
