using RecModc.Elaboration.Typed;
using RecModc.Ir;
using RecModc.Semantics;
using RecModc.Text;

namespace RecModc.PhaseSplit;

// Uses and applications of identifiers. A constructor or an operator that is applied at once needs no closure.
internal sealed partial class Splitter
{
    private const string DecodeText = "RecModc.Runtime.Utf8.Decode";
    private const string EncodeText = "RecModc.Runtime.Utf8.Encode";

    private Operation Use(UseExpression use)
    {
        use = WithoutOverloading(use);
        return Inline(use.Status, use.Access, use.Type, use.IsFunction, use.Span) is { } inline
            ? AsValue(inline)
            : Instance(use, Read(use.Access, use.Span, forwards: use.IsFunction));
    }

    private Operation AsValue(Inlined inline) => inline.Arity is { } arity
        ? new Values(Builder.Lambda(argument => inline.Emit(Spread(argument, arity))))
        : inline.Emit([]);

    private Operation Apply(ApplyExpression apply)
    {
        Operation result;
        if (apply.Function is not UseExpression overloaded)
        {
            result = new Call(ValueOf(apply.Function), ValueOf(apply.Argument));
        }
        else if (WithoutOverloading(overloaded) is var use
            && Inline(use.Status, use.Access, use.Type, true, use.Span) is { Arity: { } arity } inline)
        {
            result = inline.Emit(arity != 1 && apply.Argument is RecordExpression { Places: null } tuple
                ? ValuesOf(tuple.Fields)
                : Spread(ValueOf(apply.Argument), arity));
        }
        else
        {
            // Reading a slot after the argument is what a forwarder would do, without the forwarder.
            var argument = use.IsFunction ? ValueOf(apply.Argument) : null;
            result =
                new Call(Builder.Bind(Instance(use, Read(use.Access, use.Span))), argument ?? ValueOf(apply.Argument));
        }

        result.Span = apply.Span;
        return result;
    }

    private Operation Instance(UseExpression use, Atom value) =>
        use.Access is VariableAccess access && !polymorphic.Contains(access.Variable)
            ? new Values(value)
            : new Instantiate(value, Types.KeyOf(use.Type));

    private Atom[] Spread(Atom argument, int arity) => arity == 1
        ? [argument]
        : [.. Enumerable.Range(0, arity).Select(index => Builder.Bind(new Select(argument, index, arity)))];

    private static MlType OperandOf(MlType operatorType)
    {
        var parameter = ((ArrowType)operatorType.Head).Parameter.Head;
        return parameter is ProductType pair ? pair.Fields[0] : parameter;
    }

    /// <summary>An overloaded operator that is no primitive at its type is that type's own function.</summary>
    private UseExpression WithoutOverloading(UseExpression use)
    {
        if (use.Access is not OverloadedAccess { Operator: var name }
            || Operators.At(name, OperandOf(use.Type), primitives) is not null)
        {
            return use;
        }

        return Types.OverloadOf(OperandOf(use.Type))?.Operators.Values.GetValueOrDefault(name) is { Access: { } access }
            ? use with { Access = access }
            : throw new CompileException(
                DiagnosticCode.Unbound, use.Span, $"`{name}` is not yet overloaded at this type");
    }

    /// <summary>How to emit a value that has no code of its own. Null for one that is simply read.</summary>
    private Inlined? Inline(ValueStatus status, Access access, MlType? type, bool isFunction, Span span)
    {
        if (status == ValueStatus.Exception)
        {
            var tag = Read(access, span);
            return Exception(() => tag, isFunction);
        }

        return access switch
        {
            ExceptionValueAccess exception => Exception(() => Read(exception.Tag, span), exception.HasArgument),
            ConstructorAccess { IsErased: true } => new(1, argument => new Values(argument)),
            ConstructorAccess { Constructor: var constructor } =>
                new(constructor.HasArgument ? 1 : null, argument => new Construct(constructor, argument)),
            PrimitiveAccess primitive =>
                new(primitive.Arity, operands => new PrimitiveCall(primitive.Primitive, operands)),
            OverloadedAccess { Operator: var name } =>
                new(name == "~" ? 1 : 2, Operators.At(name, OperandOf(type!), primitives)!),
            SelectorAccess selector => new(1, record => Selection(selector, record[0])),
            ForeignAccess foreign =>
                new(foreign.Method.Parameters.Length, arguments => CallForeign(foreign, arguments)),
            _ => null,
        };

        static Inlined Exception(Func<Atom> tag, bool hasArgument) => hasArgument
            ? new(1, argument => new PrimitiveCall(Primitive.ExceptionNew, tag(), argument[0]))
            : new(null, _ => new PrimitiveCall(Primitive.ExceptionConstant, tag()));
    }

    private static Select Selection(SelectorAccess selector, Atom record)
    {
        var type = (ProductType)selector.Record.Head;
        return new Select(record, type.IndexOf(selector.Label), type.Fields.Length);
    }

    private ForeignCall CallForeign(ForeignAccess foreign, Atom[] arguments)
    {
        var method = foreign.Method;
        var call = new ForeignCall(method, [.. arguments.Zip(method.Parameters, (argument, type) =>
            foreign.ConvertsText && type == ForeignType.String
                ? Builder.Bind(CallRuntime(DecodeText, argument))
                : argument)]);
        return foreign.ConvertsText && method.Result == ForeignType.String
            ? CallRuntime(EncodeText, Builder.Bind(call))
            : call;
    }

    /// <summary>The value behind an access, before any instantiation.</summary>
    /// <param name="access">The access.</param>
    /// <param name="span">Where it is named.</param>
    /// <param name="forwards">Whether an undefined slot gives a forwarder, instead of raising.</param>
    public Atom Read(Access access, Span span, bool forwards = false)
    {
        if (ExistingSlot(access) is { } slot)
        {
            return Builder.Bind(
                new PrimitiveCall(forwards ? Primitive.SlotReadFunction : Primitive.SlotRead, slot) { Span = span });
        }

        return access switch
        {
            VariableAccess variable => variables[variable.Variable],
            FunctorValueAccess functor => moduleValues[functor.Owner][0],
            BuiltinExceptionAccess builtin =>
                Builder.Primitive(Primitive.ExceptionTagBuiltin, new StringConstant(builtin.Name)),
            AdaptedAccess adapted => Adapter(adapted, span),
            _ => Builder.Bind(AsValue(Inline(ValueStatus.Variable, access, null, false, span)!)),
        };
    }

    /// <param name="Arity">How many operands the function's argument is spread over; null if it is no function.</param>
    /// <param name="Emit">Gives the operation on those operands.</param>
    private sealed record Inlined(int? Arity, Func<Atom[], Operation> Emit);
}
