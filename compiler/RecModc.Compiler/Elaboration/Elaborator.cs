using RecModc.Elaboration.Messages;
using RecModc.Elaboration.Typed;
using RecModc.Semantics;
using RecModc.Syntax;
using RecModc.Text;

namespace RecModc.Elaboration;

/// <summary>
/// The type checker, for the core and for modules, split into files by syntactic category. It reports an error and
/// goes on, with an erroneous type or environment that provokes no further message.
/// </summary>
internal sealed partial class Elaborator
{
    private readonly FrontEndOptions options;
    private readonly Primitives primitives;
    private readonly DiagnosticBag diagnostics;
    private readonly Unifier unifier;
    private readonly ModuleSizes sizes = new();

    private Scope scope = new(new Env());
    private List<TypedDeclaration> output = [];
    private MatchReports reports = MatchReports.Default;

    /// <summary>The path of the structure being declared, which new type names take.</summary>
    private string prefix = "";

    /// <summary>
    /// In the static pass only types are computed: core expressions and sealed bodies are not entered.
    /// </summary>
    private bool isStatic;

    public Elaborator(FrontEndOptions options, Primitives primitives, DiagnosticBag diagnostics)
    {
        (this.options, this.primitives, this.diagnostics) = (options, primitives, diagnostics);
        unifier = new Unifier(primitives);
    }

    /// <summary>Everything that has been declared so far, in the order in which it runs.</summary>
    public IReadOnlyList<TypedDeclaration> Program => output;

    /// <summary>The declaration in hand, for a limit that is met deep inside the unifier.</summary>
    public Span Position { get; private set; }

    private int Level
    {
        get => unifier.Levels.Current;
        set => unifier.Levels.Current = value;
    }

    private MismatchReporter Mismatches => new(diagnostics, scope, new Repairs(primitives));

    /// <summary>Adds a source file's declarations to the innermost environment of a scope.</summary>
    public void Elaborate(SourceBasisDec source, Scope outer)
    {
        reports = source.Matches;
        Elaborate(source.Decs, outer);
    }

    public void Elaborate(IReadOnlyList<Dec> decs, Scope outer)
    {
        scope = outer;
        DeclareAll(decs, target: null);
        ResolveUnknowns(0);
    }

    /// <summary>Requires the phrase at this span, whose type was found, to have the expected type.</summary>
    private bool Expect(MlType expected, MlType found, Span span, Expectation why)
    {
        if (unifier.Unify(expected, found, span) is not { } mismatch)
        {
            return true;
        }

        Mismatches.Report(expected, found, span, why, mismatch);
        return false;
    }

    private void Error(DiagnosticCode code, Span span, string message, params Note[] notes) =>
        diagnostics.Report(code, span, message, notes);

    /// <summary>Opens a scope for new bindings, until the result is disposed of.</summary>
    private Restorer Enter(Env env, string? path = null)
    {
        var restorer = new Restorer(this, scope, prefix);
        (scope, prefix) = (scope.With(env), path ?? prefix);
        return restorer;
    }

    /// <summary>Names new types after this path, until the result is disposed of.</summary>
    private Restorer Under(string path)
    {
        var restorer = new Restorer(this, scope, prefix);
        prefix = path;
        return restorer;
    }

    /// <summary>Gathers the declarations that this work emits, instead of adding them to the current ones.</summary>
    private (List<TypedDeclaration> Declarations, T Result) Collect<T>(Func<T> work)
    {
        var outer = output;
        output = [];
        var collected = (output, work());
        output = outer;
        return collected;
    }

    private readonly struct Restorer(Elaborator owner, Scope scope, string prefix) : IDisposable
    {
        public void Dispose() => (owner.scope, owner.prefix) = (scope, prefix);
    }
}
