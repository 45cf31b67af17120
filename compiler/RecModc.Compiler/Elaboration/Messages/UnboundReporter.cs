using RecModc.Semantics;
using RecModc.Syntax;
using RecModc.Text;

namespace RecModc.Elaboration.Messages;

/// <summary>Reports an unbound name, with what its author may have meant.</summary>
internal sealed class UnboundReporter(DiagnosticBag diagnostics, Scope scope, IReadOnlyList<Recursion> recursions)
{
    /// <summary>A search of the scope is worth its time only while someone would still read the message.</summary>
    private const int MaxErrorsWithHints = 100;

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
        var notes = diagnostics.ErrorCount > MaxErrorsWithHints ? []
            : RecursionHint(name, step, envs[0], namesIn)
            ?? Suggestion(missing, envs.SelectMany(isLast ? namesIn : env => env.Structures.Keys), owner)
            ?? (step == 0 && isLast ? Elsewhere(missing, envs, namesIn) : null)
            ?? [];
        diagnostics.Report(
            DiagnosticCode.Unbound,
            name.Span,
            step == 0 ? $"unbound {sort} `{missing}`" : $"`{owner}` has no {sort} `{missing}`",
            notes);
    }

    private static Note[]? Suggestion(string missing, IEnumerable<string> candidates, string owner)
    {
        var limit = missing.Length < 3 ? 0 : missing.Length < 6 ? 1 : 2;
        var best = candidates
            .Where(candidate => Math.Abs(candidate.Length - missing.Length) <= limit)
            .Select(
                candidate =>
                    (Name: candidate, Distance: Distance(missing.ToUpperInvariant(), candidate.ToUpperInvariant())))
            .Where(candidate => candidate.Distance <= limit)
            .OrderBy(candidate => candidate.Distance)
            .Select(candidate => candidate.Name)
            .FirstOrDefault();
        return best is null ? null : [new Note($"did you mean `{owner}{(owner.Length == 0 ? "" : ".")}{best}`?")];
    }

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

    /// <summary>The number of insertions, deletions, changes and swaps of neighbours between two words.</summary>
    private static int Distance(string left, string right)
    {
        var costs = new int[left.Length + 1, right.Length + 1];
        for (var i = 0; i <= left.Length; i++)
        {
            for (var j = 0; j <= right.Length; j++)
            {
                costs[i, j] = i == 0 || j == 0 ? i + j : Math.Min(
                    Math.Min(costs[i - 1, j], costs[i, j - 1]) + 1,
                    costs[i - 1, j - 1] + (left[i - 1] == right[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && left[i - 1] == right[j - 2] && left[i - 2] == right[j - 1])
                {
                    costs[i, j] = Math.Min(costs[i, j], costs[i - 2, j - 2] + 1);
                }
            }
        }

        return costs[left.Length, right.Length];
    }

    private static IEnumerable<(string Path, Env Env)> Structures(Env env, string path) =>
        env.Structures.SelectMany(inner => Structures(inner.Value, $"{path}{inner.Key}.")).Prepend((path, env));

    /// <summary>The names that a structure's text plainly declares, at any depth.</summary>
    private static IEnumerable<Name> Declared(ModExp module) => module switch
    {
        StructExp structure => structure.Decs.SelectMany(Declared),
        AscriptionExp ascription => Declared(ascription.Module),
        _ => [],
    };

    private static IEnumerable<Name> Declared(Dec dec) => dec switch
    {
        ModuleDec modules => modules.Bindings.SelectMany(binding => Declared(binding.Module).Prepend(binding.Name)),
        TypeDec types => types.Bindings.Select(binding => binding.Name),
        DatatypeDec datatypes => datatypes.Bindings.Select(binding => binding.Name),
        ValDec values => values.Bindings.SelectMany(binding => Declared(binding.Pattern)),
        FunDec functions => functions.Bindings.SelectMany(binding => Declared(binding.Clauses[0].Head[0])),
        _ => [],
    };

    private static IEnumerable<Name> Declared(Pat pattern) =>
        pattern is NamePat { Name: var name } ? [new Name(name.Last, name.Span)] : [];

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

            if (step == 0 && Declared(recursion.Site.Body)
                .Any(later => later.Text == first && later.Span.Start > name.Span.Start))
            {
                var use = self.Length == 0 ? "" : $", and reach it through `{recursion.Self.Text}`";
                return [new Note($"it is defined later: list it in this forward declaration{use}", forward)];
            }
        }

        return null;
    }
}
