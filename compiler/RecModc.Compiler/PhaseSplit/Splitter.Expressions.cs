using System.Globalization;
using RecModc.Elaboration.Typed;
using RecModc.Ir;
using RecModc.PhaseSplit.Matching;
using RecModc.Syntax;

namespace RecModc.PhaseSplit;

// Expressions. Translating one emits its statements and gives the operation that finishes it.
internal sealed partial class Splitter
{
    private const string ParseBigInteger = "RecModc.Runtime.Library.BigInts.Parse";

    public Atom ValueOf(TypedExpression expression) =>
        Builder.Bind(Translate(expression), expression is ApplyExpression apply ? Types.ScalarOf(apply.Type) : null);

    private Block BlockOf(TypedExpression expression) => Builder.Block(() => Translate(expression));

    /// <param name="expression">The expression.</param>
    /// <param name="name">The variable that it is bound to, which a function takes as its name.</param>
    private Operation Translate(TypedExpression expression, string name = "") => expression switch
    {
        LiteralExpression literal => Translate(literal),
        UseExpression use => Use(use),
        ApplyExpression apply => Apply(apply),
        RecordExpression record => Translate(record),
        ListExpression list => list.IsVector ? VectorOf(ValuesOf(list.Items)) : ListOf(ValuesOf(list.Items)),
        SequenceExpression sequence => Translate(sequence),
        LetExpression let => Translate(let, name),
        IfExpression test => Switch.If(ValueOf(test.Condition), BlockOf(test.Then), BlockOf(test.Else)),
        WhileExpression loop => Translate(loop),
        RaiseExpression raise => new Raise(ValueOf(raise.Exception)) { Span = raise.Span },
        CaseExpression cases => Match([ValueOf(cases.Subject)], cases.Match),
        HandleExpression handle => Translate(handle),
        FunctionExpression function => new Values(Builder.Declare(FunctionOf(new Var(name), function, []))),
        PackExpression pack => Pack(pack.Module),
        _ => throw new System.Diagnostics.UnreachableException(),
    };

    private Atom[] ValuesOf(IReadOnlyList<TypedExpression> expressions) => [.. expressions.Select(ValueOf)];

    private Operation Translate(LiteralExpression literal) => literals.ConstantOf(literal) is { } constant
        ? new Values(constant)
        : CallRuntime(
            ParseBigInteger,
            new StringConstant(((IntLiteral)literal.Literal).Value.ToString(CultureInfo.InvariantCulture)));

    private ForeignCall CallRuntime(string method, Atom argument) => new(
        options.FindForeign(method).First(overload => overload.Parameters is [ForeignType.String]), argument);

    private Operation Translate(RecordExpression record)
    {
        var fields = ValuesOf(record.Fields);
        if (record.Places is { } places)
        {
            Array.Sort([.. places], fields);
        }

        return IrBuilder.Record(fields);
    }

    private Construct ListOf(Atom[] items)
    {
        var list = new Construct(DataFamily.Nil);
        for (var i = items.Length - 1; i >= 0; i--)
        {
            list = new Construct(DataFamily.Cons, Builder.Bind(new MakeRecord(items[i], Builder.Bind(list))));
        }

        return list;
    }

    private PrimitiveCall VectorOf(Atom[] items)
    {
        var array = Builder.Primitive(Primitive.ArrayAllocate, new IntConstant(items.Length));
        for (var i = 0; i < items.Length; i++)
        {
            Builder.Primitive(Primitive.ArraySet, array, new IntConstant(i), items[i]);
        }

        return new PrimitiveCall(Primitive.ArrayFreeze, array);
    }

    private Operation Translate(SequenceExpression sequence)
    {
        foreach (var item in sequence.Items.SkipLast(1))
        {
            ValueOf(item);
        }

        return Translate(sequence.Items[^1]);
    }

    private Operation Translate(LetExpression let, string name)
    {
        Emit(let.Declarations, isModuleLevel: false);
        return Translate(let.Body, name);
    }

    private Joins Translate(WhileExpression loop)
    {
        var again = new Join([]);
        again.Body = Builder.Block(() => Switch.If(
            ValueOf(loop.Condition),
            Builder.Block(() =>
            {
                ValueOf(loop.Body);
                return new Jump(again);
            }),
            new Block(new Values(IntConstant.Unit))));
        return new Joins([again], new Block(new Jump(again)));
    }

    private Handle Translate(HandleExpression handle)
    {
        var exception = new Var("");
        return new Handle(BlockOf(handle.Body), exception, Builder.Block(() =>
            MatchEmitter.Emit(
                this, [exception], handle.Match, rule => Translate(rule.Body), () => new Raise(exception))));
    }

    private Operation Match(Atom[] subjects, TypedMatch match) => MatchEmitter.Emit(
        this,
        subjects,
        match,
        rule => Translate(rule.Body),
        () => Builder.RaiseBuiltin(BuiltinExceptions.Match, match.Span));

    /// <summary>The function that takes the next curried argument, after those that are given.</summary>
    private Function FunctionOf(Var variable, FunctionExpression function, Atom[] given)
    {
        var index = given.Length;
        var name = (function.Match.Rules[0].Patterns[index] as BindingPattern)?.Variable.Name ?? "";
        var parameter = new Var(name, Types.ScalarOf(function.Parameters[index]));
        var body = Builder.Block(() => index + 1 == function.Parameters.Count
            ? Match([.. given, parameter], function.Match)
            : new Values(Builder.Declare(FunctionOf(new Var(variable.Name), function, [.. given, parameter]))));
        return new Function(variable, [parameter], body, function.Match.Span);
    }
}
