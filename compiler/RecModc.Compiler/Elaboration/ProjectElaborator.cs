using System.Diagnostics;
using RecModc.Semantics;
using RecModc.Syntax;
using RecModc.Text;

namespace RecModc.Elaboration;

/// <summary>Gives the declarations of the ML Basis language their meaning: which source file sees what.</summary>
/// <param name="library">What <c>$(SML_LIB)/basis/basis.mlb</c> stands for.</param>
internal sealed class ProjectElaborator(Elaborator elaborator, Env library, DiagnosticBag diagnostics)
{
    private readonly Dictionary<FileBasisDec, Env> files = new(ReferenceEqualityComparer.Instance);

    public Env Elaborate(IReadOnlyList<BasisDec> decs, Scope? outer = null)
    {
        var scope = new Scope(new Env(), outer);
        foreach (var dec in decs)
        {
            Declare(dec, scope);
        }

        return scope.Env;
    }

    private void Declare(BasisDec dec, Scope scope)
    {
        switch (dec)
        {
            case SourceBasisDec source:
                elaborator.Elaborate(source, scope);
                break;
            case RenamingBasisDec renaming:
                elaborator.Elaborate([renaming.Dec], scope);
                break;
            case LibraryBasisDec:
                scope.Env.Add(library);
                break;
            case FileBasisDec file:
                scope.Env.Add(files.GetValueOrDefault(file) ?? (files[file] = Elaborate(file.Decs)));
                break;
            case LocalBasisDec local:
                scope.Env.Add(Elaborate(local.Visible, scope.With(Elaborate(local.Hidden, scope))));
                break;
            case NamedBasisDec named:
                foreach (var (name, env) in named.Bindings.Select(b => (b.Name, Elaborate(b.Decs, scope))).ToList())
                {
                    scope.Env.Bases[name.Text] = env;
                }

                break;
            case OpenBasisDec open:
                open.Names.Select(name => FindBasis(name, scope)).ToList().ForEach(env => scope.Env.Add(env));
                break;
            default:
                throw new UnreachableException();
        }
    }

    private Env FindBasis(Name name, Scope scope)
    {
        if (scope.Find(env => env.Bases, name.Text) is { } found)
        {
            return found;
        }

        diagnostics.Report(DiagnosticCode.Unbound, name.Span, $"unbound basis `{name.Text}`");
        return Env.Erroneous();
    }
}
