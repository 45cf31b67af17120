using RecModc.Elaboration.Typed;
using RecModc.Ir;
using RecModc.Semantics;
using RecModc.Text;

namespace RecModc.PhaseSplit.Matching;

/// <summary>
/// Turns a match into switches, and warns of values that it misses and of rules that it never reaches. A rule or a
/// test that several paths lead to becomes a join, so no code is copied.
/// </summary>
internal sealed class MatchEmitter
{
    private readonly Splitter splitter;
    private readonly IrBuilder builder;
    private readonly TypedMatch match;
    private readonly Func<TypedRule, Operation> succeed;
    private readonly Func<Operation> fail;
    private readonly int[] ruleUses;
    private readonly Dictionary<Test, int> testUses = [];
    private readonly Dictionary<object, Join> joins = [];
    private readonly Dictionary<int, Variable[]> ruleVariables = [];

    /// <summary>
    /// The parts that have been fetched on the way to the block being built, and the order to forget them in.
    /// </summary>
    private readonly Dictionary<Occurrence, Atom> fetched = [];
    private readonly Stack<Occurrence> fetchOrder = new();
    private bool canFail;

    private MatchEmitter(Splitter splitter, TypedMatch match, Func<TypedRule, Operation> succeed, Func<Operation> fail)
    {
        (this.splitter, builder, this.match, this.succeed, this.fail) =
            (splitter, splitter.Builder, match, succeed, fail);
        ruleUses = new int[match.Rules.Count];
    }

    /// <param name="splitter">Where variables are bound.</param>
    /// <param name="subjects">The values to match.</param>
    /// <param name="match">The rules.</param>
    /// <param name="succeed">Emits what follows when a rule has matched and its variables are bound.</param>
    /// <param name="fail">Emits what follows when none has.</param>
    public static Operation Emit(
        Splitter splitter, Atom[] subjects, TypedMatch match, Func<TypedRule, Operation> succeed, Func<Operation> fail)
    {
        var (roots, tree, isExact) = DecisionBuilder.Build(match);
        var emitter = new MatchEmitter(splitter, match, succeed, fail);
        emitter.Count(tree);
        if (isExact)
        {
            emitter.Warn(roots, tree);
        }

        foreach (var root in roots)
        {
            emitter.fetched[root] = subjects[root.Index];
        }

        return emitter.EmitWithJoins(tree);
    }

    private void Count(Decision decision)
    {
        switch (decision)
        {
            case Success success:
                ruleUses[success.Rule]++;
                ruleVariables.TryAdd(success.Rule, [.. success.Bindings.Select(binding => binding.Variable)]);
                break;
            case Test test when (testUses[test] = testUses.GetValueOrDefault(test) + 1) == 1:
                foreach (var next in test.Successors)
                {
                    Count(next);
                }

                break;
            case Failure:
                canFail = true;
                break;
        }
    }

    private void Warn(Occurrence[] roots, Decision tree)
    {
        var inexhaustive = match.Subject == "val" ? match.Reports.Refutable : match.Reports.Inexhaustive;
        if (canFail && inexhaustive is not null && match.Subject != "handle")
        {
            var example = Examples.Reaching(roots, tree, decision => decision is Failure);
            splitter.Diagnostics.Report(inexhaustive, match.Span, match.Subject switch
            {
                "val" => $"this pattern does not match every value: it misses `{example}`",
                "case" or "fn" => $"this `{match.Subject}` does not match every value: it misses `{example}`",
                _ => $"`{match.Subject}` does not match every argument: it misses `{example}`",
            });
        }

        if (match.Reports.Redundant is not { } redundant)
        {
            return;
        }

        foreach (var rule in match.Rules.Where((_, index) => ruleUses[index] == 0))
        {
            var (ownRoots, ownTree, _) = DecisionBuilder.Build(match with { Rules = [rule] });
            var example = Examples.Reaching(ownRoots, ownTree, decision => decision is Success);
            splitter.Diagnostics.Report(
                redundant, rule.Span, $"this rule is never reached: those before it already match `{example}`");
        }
    }

    private Operation EmitWithJoins(Decision tree)
    {
        var tests = testUses.Where(entry => entry.Value > 1).Select(entry => entry.Key).ToList();
        var rules = Enumerable.Range(0, ruleUses.Length).Where(rule => ruleUses[rule] > 1).ToList();
        if (tests.Count + rules.Count == 0)
        {
            return Emit(tree);
        }

        tests.ForEach(test => joins[test] = new Join([]));
        rules.ForEach(rule => joins[rule] = new Join([.. ruleVariables[rule].Select(splitter.NewVariable)]));
        var body = Branch(tree);
        tests.ForEach(test => joins[test].Body = Scoped(() => EmitTest(test)));
        rules.ForEach(rule => joins[rule].Body = builder.Block(() =>
        {
            foreach (var (variable, parameter) in ruleVariables[rule].Zip(joins[rule].Parameters))
            {
                splitter.Define(variable, parameter);
            }

            return succeed(match.Rules[rule]);
        }));
        return new Joins([.. joins.Values], body);
    }

    private Block Branch(Decision decision) => Scoped(() => Emit(decision));

    private Block Scoped(Func<Operation> emit)
    {
        var count = fetchOrder.Count;
        var block = builder.Block(emit);
        while (fetchOrder.Count > count)
        {
            fetched.Remove(fetchOrder.Pop());
        }

        return block;
    }

    private Operation Emit(Decision decision)
    {
        if (decision is not Success success)
        {
            return decision is not Test test ? fail()
                : joins.TryGetValue(test, out var shared) ? new Jump(shared)
                : EmitTest(test);
        }

        var values = success.Bindings.Reverse().ToDictionary(b => b.Variable, b => Fetch(b.Value, b.Variable));
        if (joins.TryGetValue(success.Rule, out var join))
        {
            return new Jump(join, [.. ruleVariables[success.Rule].Select(variable => values[variable])]);
        }

        foreach (var (variable, value) in values)
        {
            splitter.Define(variable, value);
        }

        return succeed(match.Rules[success.Rule]);
    }

    private Switch EmitTest(Test test)
    {
        var subject = Fetch(test.Subject);
        return test.Cases[0].Head switch
        {
            ConstructorPattern { Binding.Access: ConstructorAccess access } => Switch(
                subject,
                access.Constructor.Family,
                head => ((ConstructorAccess)((ConstructorPattern)head).Binding.Access!).Constructor.Tag),
            VectorPattern => Switch(
                builder.Primitive(Primitive.VectorLength, subject), null, head => ((VectorPattern)head).Items.Count),
            LiteralPattern { Value: var sample } when splitter.Types.ScalarOf(sample.Type) == IrType.Int => Switch(
                subject, null, head => ((IntConstant)splitter.ValueOf(((LiteralPattern)head).Value)).Value),
            _ => Chain(0),
        };

        Switch Switch(Atom value, DataFamily? family, Func<TypedPattern, long> keyOf) => new(
            value,
            family,
            [.. test.Cases.Select(c => new Arm(keyOf(c.Head), Branch(c.Next)))],
            test.Otherwise is null ? null : Branch(test.Otherwise));

        Switch Chain(int index)
        {
            var (head, next) = test.Cases[index];
            var condition = head is ConstructorPattern exception
                ? builder.Primitive(Primitive.ExceptionIs, subject, TagOf(exception))
                : builder.Primitive(Primitive.Equal, subject, splitter.ValueOf(((LiteralPattern)head).Value));
            return Ir.Switch.If(
                condition,
                Branch(next),
                index + 1 < test.Cases.Count ? Scoped(() => Chain(index + 1)) : Branch(test.Otherwise!));
        }
    }

    private Atom TagOf(ConstructorPattern exception) => splitter.Read(exception.Binding.Access!, exception.Span);

    private Atom Fetch(Occurrence part, Variable? variable = null)
    {
        if (fetched.TryGetValue(part, out var known))
        {
            return known;
        }

        var whole = Fetch(part.Parent!);
        Operation operation = part.ArgumentOf switch
        {
            null when part.Parent!.Record is { } record => new Select(whole, part.Index, record.Fields.Length),
            null => new PrimitiveCall(Primitive.VectorGet, whole, new IntConstant(part.Index)),
            { Binding.Access: ConstructorAccess { IsErased: true } } => new Values(whole),
            { Binding.Access: ConstructorAccess access } => new Project(whole, access.Constructor),
            { Binding.Access: PrimitiveAccess } => new PrimitiveCall(Primitive.RefGet, whole),
            var exception => new PrimitiveCall(Primitive.ExceptionArgument, whole, TagOf(exception)),
        };
        fetchOrder.Push(part);
        return fetched[part] =
            builder.Bind(
                operation, variable is null ? null : splitter.Types.ScalarOf(variable.Type), variable?.Name ?? "");
    }
}
