using System.Diagnostics;
using RecModc.Elaboration.Messages;
using RecModc.Elaboration.Typed;
using RecModc.Semantics;
using RecModc.Syntax;
using RecModc.Text;
using Inferred = (RecModc.Elaboration.Typed.TypedExpression Expression, RecModc.Semantics.MlType Type);

namespace RecModc.Elaboration;

// Core expressions.
internal sealed partial class Elaborator
{
    private static Inferred Erroneous => (RecordExpression.Unit, new ErrorType());

    private Inferred Infer(Exp exp) => exp switch
    {
        LiteralExp literal => Infer(literal),
        NameExp name => InferName(name, standsAlone: true),
        FlatExp flat => Resolve(flat) is { } resolved ? Infer(resolved) : Erroneous,
        ApplyExp apply => Infer(apply),
        RecordExp record => Infer(record),
        TupleExp tuple => Infer(tuple),
        SelectorExp selector => Infer(selector),
        ListExp list => InferItems(list.Items, primitives.List),
        VectorExp vector => InferItems(vector.Items, primitives.Vector),
        SequenceExp sequence => Infer(sequence),
        LetExp let => InCoreScope(let.Span, "let", () => Infer(let)),
        TypedExp typed => Annotated(typed.Body, typed.Type),
        AndAlsoExp both => (new IfExpression(
            Condition(both.Left, "andalso"), Condition(both.Right, "andalso"), Boolean("false")), primitives.Bool),
        OrElseExp either => (new IfExpression(
            Condition(either.Left, "orelse"), Boolean("true"), Condition(either.Right, "orelse")), primitives.Bool),
        HandleExp handle => Infer(handle),
        RaiseExp raise => (new RaiseExpression(
            Check(raise.Exception, primitives.Exn, new Expectation(Demand.Operand, "raise")), raise.Span), Unknown()),
        IfExp conditional => Infer(conditional),
        WhileExp loop =>
            (new WhileExpression(Condition(loop.Condition, "while"), Infer(loop.Body).Expression), primitives.Unit),
        CaseExp cases => Infer(cases),
        FnExp function => Infer(function),
        PackExp pack => InCoreScope(pack.Span, "package", () => Infer(pack)),
        ImportExp import => Infer(import),
        PrimExp primitive => Infer(primitive),
        _ => throw new UnreachableException(),
    };

    private TypedExpression Check(Exp exp, MlType expected, Expectation why)
    {
        var (expression, type) = Infer(exp);
        Expect(expected, type, exp.Span, why);
        return expression;
    }

    private TypedExpression Condition(Exp exp, string keyword) =>
        Check(exp, primitives.Bool, new Expectation(Demand.Operand, keyword));

    private UseExpression Boolean(string name) =>
        new(ValueStatus.Constructor, primitives.Env.Values[name].Access!, primitives.Bool, false, default);

    private Inferred Annotated(Exp exp, Ty annotation)
    {
        var type = TypeOf(annotation);
        return (Check(exp, type, new Expectation(Demand.Annotation, Origin: annotation.Span)), type);
    }

    private LiteralExpression LiteralOf(Literal literal, Span span) => new(
        literal,
        literal switch
        {
            IntLiteral => Overloaded(OverloadClasses.Int, span),
            WordLiteral => Overloaded(OverloadClasses.Word, span),
            RealLiteral => Overloaded(OverloadClasses.Real, span),
            CharLiteral => primitives.Char,
            _ => primitives.String,
        },
        span);

    private Inferred Infer(LiteralExp exp)
    {
        var literal = LiteralOf(exp.Literal, exp.Span);
        return (literal, literal.Type);
    }

    private Inferred InferName(NameExp exp, bool standsAlone)
    {
        if (standsAlone)
        {
            RequireNonfix(exp.Name, exp.HasOp);
        }

        if (FindValue(exp.Name) is not { } value)
        {
            return Erroneous;
        }

        // A value has no access when its structure failed to match a signature.
        var type = Instance(value, exp.Span);
        var isFunction = value.Scheme.Body.Head is ArrowType;
        return (value.Access is null
            ? RecordExpression.Unit
            : new UseExpression(value.Status, value.Access, type, isFunction, exp.Span), type);
    }

    private Inferred Infer(ApplyExp apply)
    {
        var (name, errors) = ((apply.Function as NameExp)?.Name, diagnostics.ErrorCount);
        var (function, type) = apply.Function is NameExp callee ? InferName(callee, false) : Infer(apply.Function);
        var isSuspect = type.Head is ErrorType || (apply.Function is ApplyExp && diagnostics.ErrorCount > errors);
        var (argument, found) = Infer(apply.Argument);
        if (type.Head is not ArrowType arrow)
        {
            arrow = new ArrowType(Unknown(), Unknown());
            if (isSuspect || !Expect(arrow, type, apply.Function.Span, Expectation.OfCallee(apply)))
            {
                return Erroneous;
            }
        }

        if (unifier.Unify(arrow.Parameter, found, apply.Argument.Span) is { } mismatch)
        {
            var origin = name is null ? null : scope.Find(env => env.Values, name.Qualifiers, name.Last);
            var why = new Expectation(Demand.Argument, Wording.Quote(apply.Function.Span), origin?.Span ?? default)
            {
                IsCurried = arrow.Result.Head is ArrowType,
            };
            Mismatches.Report(arrow.Parameter, found, apply.Argument.Span, why, mismatch);
        }

        return (new ApplyExpression(function, argument, arrow.Result, apply.Span), arrow.Result);
    }

    private Inferred Infer(TupleExp tuple)
    {
        var (fields, types) = InferAll(tuple.Items);
        return (new RecordExpression(fields), ProductType.Tuple(types));
    }

    private Inferred Infer(RecordExp record)
    {
        var (fields, types) = InferAll([.. record.Rows.Select(row => row.Value)]);
        var type = ProductType.Record([.. record.Rows.Select(row => row.Label.Text)], types);
        return (new RecordExpression(fields, [.. record.Rows.Select(row => type.IndexOf(row.Label.Text))]), type);
    }

    private Inferred Infer(SequenceExp sequence)
    {
        var (items, types) = InferAll(sequence.Items);
        return (items.Length == 1 ? items[0] : new SequenceExpression(items), types[^1]);
    }

    private (TypedExpression[], MlType[]) InferAll(IReadOnlyList<Exp> items)
    {
        var (expressions, types) = (new TypedExpression[items.Count], new MlType[items.Count]);
        for (var i = 0; i < items.Count; i++)
        {
            (expressions[i], types[i]) = Infer(items[i]);
        }

        return (expressions, types);
    }

    private Inferred Infer(SelectorExp selector)
    {
        var field = Unknown();
        var record = FlexibleRecord([(selector.Label.Text, field)], selector.Span);
        return Operation(new SelectorAccess(selector.Label.Text, record), new ArrowType(record, field), selector.Span);
    }

    private static Inferred Operation(Access access, MlType type, Span span) =>
        (new UseExpression(ValueStatus.Variable, access, type, true, span), type);

    private Inferred InferItems(IReadOnlyList<Exp> items, TypeName container)
    {
        var element = Unknown();
        var why = new Expectation(Demand.Element, Origin: items.Count > 0 ? items[0].Span : default);
        var list =
            new ListExpression([.. items.Select(item => Check(item, element, why))], container != primitives.List);
        return (list, container.Apply(element));
    }

    /// <summary>
    /// The declarations that this work makes are local to it, and so are the types that they generate.
    /// </summary>
    private Inferred InCoreScope(Span span, string construct, Func<Inferred> work)
    {
        var (level, outer) = (Level, generation);
        generation = new Generation(Place.Expression);
        using var inner = Enter(new Env(), path: "");
        var (declarations, (body, type)) = Collect(work);
        generation = outer;
        return (new LetExpression(declarations, body), Leave(type, level, span, construct));
    }

    private Inferred Infer(LetExp let)
    {
        DeclareAll(let.Decs, target: null);
        return Infer(let.Body);
    }

    private Inferred Infer(PackExp pack)
    {
        var type = PackageTypeOf(pack.Signature);
        RequireKind(type.Signature.Body, pack.Kind, pack.Signature.Span);
        var module = ModuleOf(pack.Module, pack.Kind);
        return (new PackExpression(Match(module, type.Signature, pack.Module.Span, out _)), type);
    }

    private Inferred Infer(IfExp exp)
    {
        var condition = Condition(exp.Condition, "if");
        var (then, type) = Infer(exp.Then);
        var otherwise = Check(exp.Else, type, new Expectation(Demand.Else, Origin: exp.Then.Span));
        return (new IfExpression(condition, then, otherwise), type);
    }

    private Inferred Infer(CaseExp exp)
    {
        var (subject, type) = Infer(exp.Subject);
        var result = Unknown();
        var why = new Expectation(Demand.Subject, Origin: exp.Subject.Span);
        return (new CaseExpression(subject, Rules(exp.Rules, type, why, result, "case", exp.Span)), result);
    }

    private Inferred Infer(HandleExp exp)
    {
        var (body, type) = Infer(exp.Body);
        var match =
            Rules(exp.Rules, primitives.Exn, new Expectation(Demand.Operand, "handle"), type, "handle", exp.Span);
        return (new HandleExpression(body, match), type);
    }

    private Inferred Infer(FnExp exp)
    {
        var type = new ArrowType(Unknown(), Unknown());
        var match = Rules(exp.Rules, type.Parameter, new Expectation(Demand.Pattern), type.Result, "fn", exp.Span);
        return (new FunctionExpression([type.Parameter], match), type);
    }

    private TypedMatch Rules(
        IReadOnlyList<Rule> rules, MlType subject, Expectation why, MlType result, string keyword, Span span)
    {
        var typed = new List<TypedRule>(rules.Count);
        var agreement = keyword == "handle"
            ? new Expectation(Demand.Handler)
            : new Expectation(Demand.Branch, Origin: rules[0].Body.Span);
        foreach (var rule in rules)
        {
            var bound = new Dictionary<string, Variable>();
            var pattern = Check(rule.Pattern, subject, why, bound);
            using var inner = Enter(Monomorphic(bound));
            typed.Add(new TypedRule([pattern], Check(rule.Body, result, agreement), rule.Pattern.Span));
        }

        return new TypedMatch(typed, keyword, reports, span);
    }

    private Inferred Infer(PrimExp exp)
    {
        var type = TypeOf(exp.Type);
        if (!RequireBasis(exp.Span, "_prim"))
        {
            return Erroneous;
        }

        if (!Enum.TryParse<Ir.Primitive>(exp.Primitive, out var primitive) || type.Head is not ArrowType arrow)
        {
            Error(DiagnosticCode.Unbound, exp.Span, $"there is no primitive function `{exp.Primitive}`");
            return Erroneous;
        }

        var arity = primitive == Ir.Primitive.Identity ? 1 : ImportChecker.Spread(arrow.Parameter).Length;
        return Operation(new PrimitiveAccess(primitive, arity), type, exp.Span);
    }

    private Inferred Infer(ImportExp exp)
    {
        var type = TypeOf(exp.Type);
        var method = new ImportChecker(primitives, options, diagnostics, scope).Choose(exp, type);
        return method is null
            ? (RecordExpression.Unit, type)
            : Operation(new ForeignAccess(method, ConvertsText: !options.IsBasis), type, exp.Span);
    }
}
