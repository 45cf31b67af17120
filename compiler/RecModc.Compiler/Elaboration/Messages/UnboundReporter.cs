using RecModc.Semantics;
using RecModc.Syntax;
using RecModc.Text;

namespace RecModc.Elaboration.Messages;

/// <summary>Reports an unbound name, with what its author may have meant.</summary>
/// <param name="enclosing">The sequences of declarations that the name stands in, innermost first.</param>
internal sealed class UnboundReporter(
    DiagnosticBag diagnostics,
    Scope scope,
    IReadOnlyList<Recursion> recursions,
    IEnumerable<IReadOnlyList<Dec>> enclosing)
{
    /// <param name="name">The long identifier.</param>
    /// <param name="noun">What it was to name.</param>
    /// <param name="namesIn">The names of that sort in an environment.</param>
    public void Report(LongName name, string noun, Func<Env, IEnumerable<string>> namesIn)
    {
        // Find the first step that fails, and the environments in which it was sought.
        var (envs, step) = (scope.Envs.ToList(), 0);
        while (step < name.Qualifiers.Count
            && envs.Select(env => env.Structures.GetValueOrDefault(name.Qualifiers[step]))
                .OfType<Env>()
                .FirstOrDefault() is { } next)
        {
            (envs, step) = ([next], step + 1);
        }

        if (envs.Exists(env => env.IsErroneous))
        {
            return;
        }

        var isLast = step == name.Qualifiers.Count;
        var missing = isLast ? name.Last : name.Qualifiers[step];
        var owner = string.Join('.', name.Qualifiers.Take(step));
        var sort = isLast ? noun : "structure";
        var candidates = envs.SelectMany(sort switch
        {
            "structure" => env => env.Structures.Keys,
            "constructor" => env => env.Values.Keys.Where(key => env.Values[key].Status != ValueStatus.Variable),
            _ => namesIn,
        });
        var notes = !diagnostics.DeservesHints ? []
            : RecursionHint(name, step, envs[0], namesIn)
            ?? (step == 0 ? OrderHint(missing, sort == "constructor" ? "value" : sort, name.Span) : null)
            ?? (step == 0 && sort == "value" ? HabitHint(missing) : null)
            ?? Suggestion(missing, candidates, owner)
            ?? (step == 0 && isLast ? Elsewhere(missing, envs, namesIn) : null)
            ?? OtherSort(missing, envs)
            ?? [];
        diagnostics.Report(
            DiagnosticCode.Unbound,
            name.Span,
            step == 0 ? $"unbound {sort} `{missing}`" : $"`{owner}` has no {sort} `{missing}`",
            notes);
    }

    private static Note[]? Suggestion(string missing, IEnumerable<string> candidates, string owner) =>
        Spelling.Nearest(missing, candidates) is { } best
            ? [new Note($"did you mean `{owner}{(owner.Length == 0 ? "" : ".")}{best}`?")]
            : null;

    private static Note[]? HabitHint(string missing) =>
        Habits.AdviceOn(missing) is { } advice ? [new Note(advice)] : null;

    private static Note[]? Elsewhere(string missing, List<Env> envs, Func<Env, IEnumerable<string>> namesIn)
    {
        var paths = envs.SelectMany(env => env.Structures)
            .Where(structure => namesIn(structure.Value).Contains(missing))
            .Select(structure => $"`{structure.Key}.{missing}`")
            .Distinct()
            .Take(3)
            .ToList();
        return paths.Count == 0 ? null : [new Note($"did you mean {string.Join(" or ", paths)}?")];
    }

    private static Note[]? OtherSort(string missing, List<Env> envs) => envs
        .Select(env => env.Structures.ContainsKey(missing) ? "structure"
            : env.Signatures.ContainsKey(missing) ? "signature"
            : env.Functors.ContainsKey(missing) ? "functor"
            : env.Types.ContainsKey(missing) ? "type"
            : env.Values.ContainsKey(missing) ? "value"
            : null)
        .FirstOrDefault(sort => sort is not null) is { } other
        ? [new Note($"there is a {other} of that name, which cannot stand here")]
        : null;

    private static IEnumerable<(string Path, Env Env)> Structures(Env env, string path) =>
        env.Structures.SelectMany(inner => Structures(inner.Value, $"{path}{inner.Key}.")).Prepend((path, env));

    private static string? SelfReference(Dec dec) => dec switch
    {
        ValDec => "`val` is not recursive: define a function with `fun`, or with `val rec`",
        TypeDec => "`type` is not recursive: define a recursive type with `datatype`",
        ModuleDec { Kind: ModuleKind.Structure } =>
            "`structure` is not recursive: write `structure rec`, and give each structure a signature",
        SignatureDec => "`signature` is not recursive: refer to its own components through `rec (X) sig ... end`",
        _ => null,
    };

    private static string ForwardReference(Dec dec, string noun) => "it is declared only later: move it up" + dec switch
    {
        FunDec => ", or join functions that call each other with `and`",
        DatatypeDec when noun == "type" => ", or join datatypes that use each other with `and`",
        ModuleDec { Kind: ModuleKind.Structure } =>
            ", or join structures that use each other with `structure rec ... and ...`",
        _ => "",
    };

    /// <summary>A note on a name that the declaration in hand, or one after it, is about to bind.</summary>
    private Note[]? OrderHint(string missing, string noun, Span use)
    {
        foreach (var dec in enclosing.SelectMany(decs => decs).Where(dec => dec.Span.End > use.Start))
        {
            foreach (var (name, _) in DeclaredNames.Of(dec).Where(d => d.Name.Text == missing && d.Noun == noun))
            {
                if ((dec.Span.Start > use.Start ? ForwardReference(dec, noun) : SelfReference(dec)) is { } advice)
                {
                    return [new Note(advice, name.Span)];
                }
            }
        }

        return null;
    }

    private Note[]? RecursionHint(LongName name, int step, Env failed, Func<Env, IEnumerable<string>> namesIn)
    {
        var first = name.Qualifiers.Count > 0 ? name.Qualifiers[0] : name.Last;
        foreach (var recursion in recursions.Reverse())
        {
            var self = recursion.Self.Text == DerivedForms.Opened ? "" : recursion.Self.Text + ".";
            var parts = Structures(recursion.Variable, self).ToList();
            var forward = recursion.Site.Forward.Span;
            if (step > 0 && parts.Exists(part => part.Env == failed))
            {
                var last = step == name.Qualifiers.Count;
                return [
                    .. Suggestion(name.Last, last ? namesIn(failed) : [], string.Join('.', name.Qualifiers)) ?? [],
                    new Note("only what the forward declaration lists can be reached through the recursion", forward)];
            }

            if (step == 0
                && parts.Find(part => part.Env.At(name.Qualifiers) is { } env && namesIn(env).Contains(name.Last))
                is { Path: { } path })
            {
                return [new Note($"it is not defined yet: reach it through the recursion, as `{path}{name}`")];
            }

            if (step == 0 && DeclaredNames.Within(recursion.Site.Body)
                .Any(later => later.Text == first && later.Span.Start > name.Span.Start))
            {
                var use = self.Length == 0 ? "" : $", and reach it through `{recursion.Self.Text}`";
                return [new Note($"it is defined later: list it in this forward declaration{use}", forward)];
            }
        }

        return null;
    }
}
