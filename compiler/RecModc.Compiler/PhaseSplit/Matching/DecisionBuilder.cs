using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using RecModc.Elaboration.Typed;
using RecModc.Semantics;
using RecModc.Syntax;
using RecModc.Text;

namespace RecModc.PhaseSplit.Matching;

/// <summary>
/// Compiles rules to a decision tree, always testing next what the first remaining rule needs. No part is tested
/// twice on a path, except an exception: two names may stand for one.
/// </summary>
internal sealed class DecisionBuilder
{
    // A tree may have this many tests, and this many more for each test that the patterns spell out.
    private const int BaseBudget = 1_000;
    private const int BudgetPerPattern = 10;
    private const int MaxAlternatives = 100_000;
    private const int CharacterCount = 256;

    private readonly TypedMatch match;
    private readonly Dictionary<List<Row>, Decision> known = new(new SameRows());
    private Decision failure = new Failure();
    private long budget;

    private DecisionBuilder(TypedMatch match)
    {
        this.match = match;
        budget = BaseBudget + (BudgetPerPattern * match.Rules.Sum(rule => rule.Patterns.Sum(SizeOf)));
        Roots = [.. match.Rules[0].Patterns.Select((_, index) => new Occurrence(null, index))];
    }

    private Occurrence[] Roots { get; }

    /// <summary>The tree is inexact if it would have been too large, so that the rules are tried one by one.</summary>
    public static (Occurrence[] Roots, Decision Tree, bool IsExact) Build(TypedMatch match)
    {
        var builder = new DecisionBuilder(match);
        var rows = match.Rules.SelectMany(builder.RowsOf).ToList();
        if (builder.Decide(rows) is { } tree)
        {
            return (builder.Roots, tree, true);
        }

        foreach (var row in Enumerable.Reverse(rows))
        {
            builder.known.Clear();
            builder.budget = int.MaxValue;
            builder.failure = builder.Decide([row])!;
        }

        return (builder.Roots, builder.failure, false);
    }

    private static long SizeOf(TypedPattern? pattern) => pattern switch
    {
        BindingPattern binding => SizeOf(binding.Inner),
        RecordPattern record => record.Fields.Sum(field => SizeOf(field.Pattern)),
        OrPattern or => or.Alternatives.Sum(SizeOf),
        ConstructorPattern constructor => 1 + SizeOf(constructor.Argument),
        VectorPattern vector => 1 + vector.Items.Sum(SizeOf),
        LiteralPattern => 1,
        _ => 0,
    };

    /// <summary>What tells a case from the others of its test.</summary>
    private static object KeyOf(TypedPattern head) => head switch
    {
        ConstructorPattern constructor => constructor.Binding.Access!,
        LiteralPattern literal => literal.Value.Literal,
        _ => ((VectorPattern)head).Items.Count,
    };

    private static bool AreComplete(TypedPattern head, int count) => head switch
    {
        ConstructorPattern { Binding.Access: ConstructorAccess access } =>
            count == access.Constructor.Family.Constructors.Length,
        LiteralPattern { Value.Literal: CharLiteral } => count == CharacterCount,
        _ => false,
    };

    private List<Row> RowsOf(TypedRule rule, int index) =>
        Expand(new Row(index, [], []), [.. Roots.Zip(rule.Patterns)]);

    /// <summary>
    /// Adds patterns to a row as bindings and tests, before its other tests. An or-pattern makes more rows.
    /// </summary>
    private List<Row> Expand(Row row, List<(Occurrence, TypedPattern)> patterns)
    {
        var rows = new List<Row>();
        Continue(ImmutableStack.CreateRange(Enumerable.Reverse(patterns)), [], row.Bindings);
        return rows;

        void Continue(
            ImmutableStack<(Occurrence, TypedPattern)> work,
            List<(Occurrence, TypedPattern)> tests,
            ImmutableStack<(Variable, Occurrence)> bindings)
        {
            while (!work.IsEmpty)
            {
                work = work.Pop(out var next);
                var (subject, pattern) = next;
                switch (pattern)
                {
                    case BindingPattern binding:
                        (bindings, work) =
                            (bindings.Push((binding.Variable, subject)), work.Push((subject, binding.Inner)));
                        break;
                    case RecordPattern record:
                        subject.Record = record.Type;
                        work = record.Fields.Reverse().Aggregate(
                            work,
                            (rest, field) =>
                                rest.Push((subject.Part(record.Type.IndexOf(field.Label)), field.Pattern)));
                        break;
                    case ConstructorPattern
                    { Binding.Access: PrimitiveAccess or ConstructorAccess { IsErased: true } } only:
                        work = work.Push((subject.Argument(only), only.Argument!));
                        break;
                    case OrPattern or:
                        foreach (var alternative in or.Alternatives)
                        {
                            Continue(work.Push((subject, alternative)), [.. tests], bindings);
                        }

                        return;
                    case not AnyPattern:
                        tests.Add(next);
                        break;
                }
            }

            rows.Add(new Row(row.Rule, [.. tests, .. row.Tests], bindings));
            if (rows.Count > MaxAlternatives)
            {
                throw new CompileException(
                    DiagnosticCode.Limit,
                    match.Rules[row.Rule].Span,
                    $"this pattern has more than {MaxAlternatives:N0} combinations of alternatives");
            }
        }
    }

    /// <summary>Null once the budget is spent.</summary>
    private Decision? Decide(List<Row> rows)
    {
        // Nothing after a rule that is sure to match can matter.
        if (rows.FindIndex(row => row.Tests.Length == 0) is >= 0 and var last)
        {
            rows = rows.GetRange(0, last + 1);
        }

        if (rows.Count == 0)
        {
            return failure;
        }

        if (rows[0].Tests.Length == 0)
        {
            return new Success(rows[0].Rule, rows[0].Bindings);
        }

        if (known.TryGetValue(rows, out var decision))
        {
            return decision;
        }

        return --budget < 0 || TestFirst(rows) is not { } test ? null : known[rows] = test;
    }

    private Test? TestFirst(List<Row> rows)
    {
        var (subject, first) = rows[0].Tests[0];
        var isException = first is ConstructorPattern { Binding.Status: ValueStatus.Exception };
        var groups = new Dictionary<object, (TypedPattern Head, List<Row> Rows)>();
        var others = new List<Row>();
        foreach (var row in rows)
        {
            var index = Array.FindIndex(row.Tests, test => test.Subject == subject);
            var head = index < 0 ? null : row.Tests[index].Head;
            if (head is null || (isException && !KeyOf(head).Equals(KeyOf(first))))
            {
                others.Add(row);
                foreach (var group in groups.Values)
                {
                    group.Rows.Add(row);
                }

                continue;
            }

            if (!groups.TryGetValue(KeyOf(head), out var own))
            {
                groups[KeyOf(head)] = own = (head, [.. others]);
            }

            var rest = new Row(row.Rule, [.. row.Tests[..index], .. row.Tests[(index + 1)..]], row.Bindings);
            own.Rows.AddRange(Expand(rest, head switch
            {
                ConstructorPattern { Argument: { } argument } constructor =>
                    [(subject.Argument(constructor), argument)],
                VectorPattern vector => [.. vector.Items.Select((item, i) => (subject.Part(i), item))],
                _ => [],
            }));
        }

        var cases = new List<(TypedPattern, Decision)>();
        foreach (var (head, remaining) in groups.Values)
        {
            if (Decide(remaining) is not { } next)
            {
                return null;
            }

            cases.Add((head, next));
        }

        return AreComplete(first, cases.Count) ? new Test(subject, cases, null)
            : Decide(others) is { } otherwise ? new Test(subject, cases, otherwise)
            : null;
    }

    /// <summary>What remains of one rule. A row that a test does not change stays the same object.</summary>
    private sealed class Row(
        int rule, (Occurrence Subject, TypedPattern Head)[] tests, ImmutableStack<(Variable, Occurrence)> bindings)
    {
        public int Rule { get; } = rule;

        public (Occurrence Subject, TypedPattern Head)[] Tests { get; } = tests;

        public ImmutableStack<(Variable, Occurrence)> Bindings { get; } = bindings;
    }

    private sealed class SameRows : IEqualityComparer<List<Row>>
    {
        public bool Equals(List<Row>? x, List<Row>? y) => x!.SequenceEqual(y!);

        public int GetHashCode(List<Row> rows) =>
            rows.Aggregate(0, (hash, row) => HashCode.Combine(hash, RuntimeHelpers.GetHashCode(row)));
    }
}
