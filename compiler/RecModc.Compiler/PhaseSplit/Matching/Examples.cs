using System.Globalization;
using RecModc.Elaboration.Typed;
using RecModc.Ir;
using RecModc.Semantics;
using RecModc.Syntax;

namespace RecModc.PhaseSplit.Matching;

/// <summary>Writes, as patterns, values that lead to some outcome of a decision tree.</summary>
internal sealed class Examples
{
    private const int MaxDepth = 12;

    private readonly Dictionary<Occurrence, (Test Test, TypedPattern? Head)> facts = [];
    private readonly HashSet<Decision> seen = [];

    /// <summary>Null if no value leads to such an outcome.</summary>
    public static string? Reaching(Occurrence[] roots, Decision tree, Func<Decision, bool> isGoal)
    {
        var examples = new Examples();
        return examples.Search(tree, isGoal)
            ? string.Join(' ', roots.Select(root => examples.Write(root, isAtom: roots.Length > 1, depth: 0)))
            : null;
    }

    private static string Bracket(string text, bool isAtom) => isAtom ? $"({text})" : text;

    private static string Write(Literal literal) => literal switch
    {
        IntLiteral number => number.Value.ToString(CultureInfo.InvariantCulture).Replace('-', '~'),
        WordLiteral word => "0w" + word.Value.ToString(CultureInfo.InvariantCulture),
        CharLiteral character => $"#\"{Escape((char)character.Code)}\"",
        _ => $"\"{string.Concat(((StringLiteral)literal).Value.Select(Escape))}\"",
    };

    private static string Escape(char c) => c is '"' or '\\' ? $"\\{c}"
        : c is >= ' ' and <= '~' ? $"{c}"
        : $"\\{(int)c:D3}";

    /// <summary>A value that none of a test's cases matches.</summary>
    private static string Other(Test test, bool isAtom)
    {
        var heads = test.Cases.ConvertAll(c => c.Head);
        switch (heads[0])
        {
            case ConstructorPattern { Binding.Access: ConstructorAccess access }:
                var taken =
                    heads.Select(head => ((ConstructorAccess)((ConstructorPattern)head).Binding.Access!).Constructor);
                var missing = access.Constructor.Family.Constructors.Except(taken).First();
                return missing == DataFamily.Nil ? "[]"
                    : missing == DataFamily.Cons ? Bracket("_ :: _", isAtom)
                    : missing.HasArgument ? Bracket(missing.Name + " _", isAtom)
                    : missing.Name;
            case LiteralPattern { Value.Literal: var sample }:
                var used = heads.Select(head => ((LiteralPattern)head).Value.Literal).ToHashSet();
                return Write(Enumerable.Range(0, used.Count + 1).Select(Literal (n) => sample switch
                {
                    IntLiteral => new IntLiteral(n),
                    WordLiteral => new WordLiteral(n),
                    CharLiteral => new CharLiteral(('a' + n) % 256),
                    _ => new StringLiteral(new string('a', n)),
                }).First(candidate => !used.Contains(candidate)));
            case VectorPattern:
                var length = Enumerable.Range(0, heads.Count + 1)
                    .Except(heads.Select(h => ((VectorPattern)h).Items.Count))
                    .First();
                return $"#[{string.Join(", ", Enumerable.Repeat("_", length))}]";
            default:
                return "_";
        }
    }

    private bool Search(Decision decision, Func<Decision, bool> isGoal)
    {
        if (decision is not Test test)
        {
            return isGoal(decision);
        }

        if (!seen.Add(test))
        {
            return false;
        }

        // The default comes first, as it gives the shortest example.
        var (head, next) =
            test.Cases.Select(c => ((TypedPattern?)c.Head, (Decision?)c.Next)).Prepend((null, test.Otherwise))
            .FirstOrDefault(c => c.Item2 is not null && Search(c.Item2, isGoal));
        if (next is not null)
        {
            facts.TryAdd(test.Subject, (test, head));
        }

        return next is not null;
    }

    private string Write(Occurrence part, bool isAtom, int depth)
    {
        if (depth > MaxDepth)
        {
            return "...";
        }

        if (facts.TryGetValue(part, out var fact))
        {
            return fact.Head switch
            {
                ConstructorPattern constructor => Write(part, constructor, isAtom, depth),
                LiteralPattern literal => Write(literal.Value.Literal),
                VectorPattern vector => $"#[{Parts(Enumerable.Repeat("", vector.Items.Count))}]",
                _ => Other(fact.Test, isAtom),
            };
        }

        return !HasFacts(part) ? "_"
            : part.Record is { IsTuple: true } tuple ? $"({Parts(tuple.Labels.Select(_ => ""))})"
            : part.Record is { } record ? $"{{{Parts(record.Labels.Select(label => label + " = "))}}}"
            : Write(part, part.Children.First(HasFacts).ArgumentOf!, isAtom, depth);

        string Parts(IEnumerable<string> labels) =>
            string.Join(", ", labels.Select((label, i) => label + Write(part.Part(i), false, depth + 1)));
    }

    private string Write(Occurrence part, ConstructorPattern constructor, bool isAtom, int depth)
    {
        if (constructor.Argument is null)
        {
            return constructor.Name == DataFamily.Nil.Name ? "[]" : constructor.Name;
        }

        var argument = part.Argument(constructor);
        return Bracket(
            constructor.Name == DataFamily.Cons.Name
                ? $"{Write(argument.Part(0), true, depth + 1)} :: {Write(argument.Part(1), false, depth + 1)}"
                : $"{constructor.Name} {Write(argument, true, depth + 1)}",
            isAtom);
    }

    private bool HasFacts(Occurrence part) => facts.ContainsKey(part) || part.Children.Any(HasFacts);
}
