using RecModc.Elaboration.Messages;
using RecModc.Semantics;
using RecModc.Syntax;
using RecModc.Text;

namespace RecModc.Elaboration;

// Looking up identifiers, and resolving infix phrases.
internal sealed partial class Elaborator
{
    private ValueBinding? FindValue(LongName name) => Find(env => env.Values, name, "value");

    private TypeStructure? FindType(LongName name) => Find(env => env.Types, name, "type");

    private Env FindStructure(LongName name) => Find(env => env.Structures, name, "structure") ?? Env.Erroneous();

    /// <summary>Null after reporting that the name is unbound.</summary>
    private T? Find<T>(Func<Env, Dictionary<string, T>> table, LongName name, string noun)
        where T : class
    {
        var found = scope.Find(table, name.Qualifiers, name.Last);
        if (found is null)
        {
            new UnboundReporter(diagnostics, scope, recursions, enclosing).Report(name, noun, env => table(env).Keys);
        }

        return found;
    }

    private Exp? Resolve(FlatExp exp)
    {
        // An unbound symbol was meant as an operator, so the applications that it would make say nothing.
        for (var i = 1; i < exp.Items.Count - 1; i++)
        {
            if (exp.Items[i] is NameExp { Name: { Qualifiers: [] } name } && !char.IsAsciiLetter(name.Last[0])
                && FindValue(name) is null)
            {
                return null;
            }
        }

        return Resolving(() => InfixResolver.Resolve(exp, scope.FixityOf));
    }

    private Pat? Resolve(FlatPat pat) => Resolving(() => InfixResolver.Resolve(pat, scope.FixityOf));

    /// <summary>Null after reporting that the operators cannot be grouped.</summary>
    private T? Resolving<T>(Func<T> resolve)
    {
        try
        {
            return resolve();
        }
        catch (CompileException error)
        {
            diagnostics.Report(error.Diagnostic);
            scope.Env.MarkErroneous();
            return default;
        }
    }

    /// <summary>An identifier that stands alone is beyond the infix resolver's sight.</summary>
    private void RequireNonfix(LongName name, bool hasOp) => Resolving(() =>
    {
        InfixResolver.RequireNonfix(name, hasOp, scope.FixityOf);
        return name;
    });
}
