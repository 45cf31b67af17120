using System.Linq.Expressions;

namespace RecModc.Runtime.Interop;

/// <summary>
/// Converts between a <c>Func</c> or an <c>Action</c> and the ML function on the tuple of its parameters.
/// </summary>
internal sealed class DelegateConverter
{
    private readonly Func<Delegate, Value, Value> callDelegate;
    private readonly Func<Value, Delegate> wrapClosure;

    public DelegateConverter(Type type)
    {
        var invoke = type.GetMethod(nameof(Action.Invoke))!;
        var parameters =
            Array.ConvertAll(invoke.GetParameters(), parameter => Expression.Parameter(parameter.ParameterType));
        callDelegate = CallDelegate(type, parameters);
        wrapClosure = WrapClosure(type, parameters, invoke.ReturnType);
    }

    public static bool Handles(Type type) => type.IsSubclassOf(typeof(Delegate)) && type.Namespace == nameof(System)
        && type.Name.Split('`')[0] is nameof(Action) or nameof(Func<>);

    public Value ToMl(Delegate function) => Value.OfObject(new Callback(function, callDelegate));

    public Delegate FromMl(Value closure) => wrapClosure(closure);

    // (function, argument) => ToMl(function(FromMl(argument.0), FromMl(argument.1)))
    private static Func<Delegate, Value, Value> CallDelegate(Type type, ParameterExpression[] parameters)
    {
        var (function, argument) = (Expression.Parameter(typeof(Delegate)), Expression.Parameter(typeof(Value)));
        var call = Expression.Invoke(Expression.Convert(function, type), parameters.Select((parameter, i) => FromMl(
            parameters.Length == 1 ? argument : Field(argument, i),
            parameter.Type)));
        Expression body =
            call.Type == typeof(void) ? Expression.Block(call, Expression.Default(typeof(Value))) : ToMl(call);
        return Expression.Lambda<Func<Delegate, Value, Value>>(body, function, argument).Compile();
    }

    // closure => (a, b) => FromMl(Apply(closure, Record(ToMl(a), ToMl(b))))
    private static Func<Value, Delegate> WrapClosure(Type type, ParameterExpression[] parameters, Type result)
    {
        var closure = Expression.Parameter(typeof(Value));
        Expression argument = parameters switch
        {
            [] => Expression.Default(typeof(Value)),
            [var only] => ToMl(only),
            _ => Record(parameters.Select(ToMl)),
        };
        var call = Call(typeof(Facade), nameof(Facade.Apply), closure, argument);
        var wrapper = Expression.Lambda(type, result == typeof(void) ? call : FromMl(call, result), parameters);
        return Expression.Lambda<Func<Value, Delegate>>(wrapper, closure).Compile();
    }

    private static MethodCallExpression ToMl(Expression value) =>
        Expression.Call(typeof(Facade), nameof(Facade.ToMl), [value.Type], value);

    private static MethodCallExpression FromMl(Expression value, Type type) =>
        Expression.Call(typeof(Facade), nameof(Facade.FromMl), [type], value);

    private static MethodCallExpression Field(Expression record, int index) =>
        Call(typeof(Uniform), nameof(Uniform.Field), record, Expression.Constant(index));

    private static MethodCallExpression Record(IEnumerable<Expression> fields) =>
        Call(typeof(Uniform), nameof(Uniform.Record), Expression.NewArrayInit(typeof(Value), fields));

    private static MethodCallExpression Call(Type owner, string name, params Expression[] arguments) =>
        Expression.Call(owner, name, null, arguments);

    private sealed class Callback(Delegate function, Func<Delegate, Value, Value> call) : Closure
    {
        public override Value Apply(Value argument) => call(function, argument);
    }
}
