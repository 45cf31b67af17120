using System.Numerics;
using System.Reflection;
using System.Runtime.CompilerServices;
using RecModc.Runtime.Library;

namespace RecModc.Runtime.Interop;

/// <summary>
/// Converts between a .NET type and the uniform representation. The .NET type alone decides how, so a generic
/// method at <c>long</c> and a method on <c>int</c> agree about what lies inside an abstract type.
/// </summary>
internal sealed record Converter<T>(Func<T, Value> ToMl, Func<Value, T> FromMl)
{
    public static Converter<T> Instance { get; } = (Converter<T>?)Converters.For(typeof(T)) ?? Carried();

    /// <summary>ML knows the type only as a type variable, and just carries the object.</summary>
    private static Converter<T> Carried() => new(value => new Value(value, 0), value => (T)value.Ref!);
}

internal static class Converters
{
    private const int Cons = 0;
    private const int Nil = 1;
    private const int None = 0;
    private const int Some = 1;

    /// <summary>The <see cref="Converter{T}"/> for a type that stands for an ML type.</summary>
    public static object? For(Type type) => type switch
    {
        { IsEnum: true } => type == typeof(Order) ? Ordering() : null,
        { IsSZArray: true } => Make(nameof(Vector), type.GetElementType()!),
        _ when type.IsSubclassOf(typeof(MlValue)) => Make(nameof(Opaque), type),
        _ when DelegateConverter.Handles(type) => Make(nameof(Function), type),
        { IsGenericType: false } => Scalar(type),
        _ when Is(type, typeof(IReadOnlyList<>)) => Make(nameof(List), type.GenericTypeArguments[0]),
        _ when Is(type, typeof(Option<>)) => Make(nameof(Option), type.GenericTypeArguments[0]),
        _ when Is(type, typeof(Nullable<>)) => Make(nameof(NullableOption), type.GenericTypeArguments[0]),
        _ => type.IsValueType && type.IsAssignableTo(typeof(ITuple)) ? Make(nameof(Tuple), type) : null,
    };

    /// <summary>The converter of a type that is known only at run time.</summary>
    public static Converter<object?> Boxing(Type type) => (Converter<object?>)Make(nameof(Boxed), type);

    private static bool Is(Type type, Type definition) => type.GetGenericTypeDefinition() == definition;

    private static object Make(string name, Type argument) => typeof(Converters)
        .GetMethod(name, BindingFlags.NonPublic | BindingFlags.Static)!
        .MakeGenericMethod(argument)
        .Invoke(null, null)!;

    private static object? Scalar(Type type) => Type.GetTypeCode(type) switch
    {
        TypeCode.Int64 => Integer<long>(),
        TypeCode.UInt64 => Integer<ulong>(),
        TypeCode.Int32 => Integer<int>(),
        TypeCode.UInt32 => Integer<uint>(),
        TypeCode.Int16 => Integer<short>(),
        TypeCode.UInt16 => Integer<ushort>(),
        TypeCode.SByte => Integer<sbyte>(),
        TypeCode.Byte => Integer<byte>(),
        TypeCode.Char => new Converter<char>(c => Value.OfInt(checked((byte)c)), value => (char)value.Bits),
        TypeCode.Boolean => new Converter<bool>(b => Value.OfInt(b ? 1 : 0), value => value.Bits != 0),
        TypeCode.Double => new Converter<double>(Value.OfReal, value => BitConverter.Int64BitsToDouble(value.Bits)),
        TypeCode.Single => new Converter<float>(
            real => Value.OfReal(real), value => (float)BitConverter.Int64BitsToDouble(value.Bits)),
        TypeCode.String => new Converter<string>(
            text => Value.OfObject(Utf8.Encode(Required(text))), value => Utf8.Decode((string)value.Ref!)),
        _ when type == typeof(BigInteger) => new Converter<BigInteger>(BigInts.OfBig, BigInts.ToBig),
        _ when type == typeof(ValueTuple) => new Converter<ValueTuple>(_ => default, _ => default),
        _ when type == typeof(Exception) => new Converter<Exception>(
            exception => Value.OfObject(MlException.ValueOf(Required(exception))),
            value => new MlException((ExceptionValue)value.Ref!)),
        _ => null,
    };

    private static Converter<T> Integer<T>()
        where T : IBinaryInteger<T> =>
        new(number => Value.OfInt(long.CreateTruncating(number)), value => T.CreateTruncating(value.Bits));

    // The tags are in the order of the names: EQUAL, GREATER, LESS.
    private static Converter<Order> Ordering() => new(
        order => Value.OfInt(order < 0 ? 2 : Math.Sign((int)order)),
        value => value.Bits == 2 ? Order.Less : (Order)value.Bits);

    private static Converter<object?> Boxed<T>() =>
        new(value => Facade.ToMl((T)value!), value => Facade.FromMl<T>(value));

    private static Converter<T> Opaque<T>()
        where T : MlValue => new(opaque => Required(opaque).Content, value =>
        {
            var opaque = (T)RuntimeHelpers.GetUninitializedObject(typeof(T));
            opaque.Content = value;
            return opaque;
        });

    private static Converter<T[]> Vector<T>() => new(
        elements => Uniform.Record(Array.ConvertAll(Required(elements), Facade.ToMl)),
        value => Array.ConvertAll(Uniform.Elements(value), Facade.FromMl<T>));

    private static Converter<IReadOnlyList<T>> List<T>() => new(
        elements => Required(elements).Reverse().Aggregate(
            Value.OfInt(Nil), (rest, element) => Uniform.Construct(Uniform.Pair(Facade.ToMl(element), rest), Cons)),
        list =>
        {
            var elements = new List<T>();
            for (; list.Bits == Cons; list = Uniform.Field(Uniform.Argument(list), 1))
            {
                elements.Add(Facade.FromMl<T>(Uniform.Field(Uniform.Argument(list), 0)));
            }

            return elements;
        });

    private static Converter<Option<T>> Option<T>() => new(
        option => option.HasValue ? Uniform.Construct(Facade.ToMl(option.Value), Some) : Value.OfInt(None),
        value => value.Bits == Some ? new Option<T>(Facade.FromMl<T>(Uniform.Argument(value))) : default(Option<T>));

    private static Converter<T?> NullableOption<T>()
        where T : struct => new(
        nullable => Facade.ToMl(nullable is { } content ? new Option<T>(content) : default(Option<T>)),
        value => Facade.FromMl<Option<T>>(value) is { HasValue: true } option ? option.Value : null);

    private static Converter<T> Tuple<T>()
        where T : ITuple
    {
        var fields = Array.ConvertAll(typeof(T).GenericTypeArguments, Boxing);
        var getters = typeof(T).GetFields().OrderBy(field => field.Name, StringComparer.Ordinal).ToArray();
        var constructor = ConstructorInvoker.Create(typeof(T).GetConstructor(typeof(T).GenericTypeArguments)!);
        return new(
            tuple => Uniform.Record([.. fields.Select((field, i) => field.ToMl(getters[i].GetValue(tuple)))]),
            record => (T)constructor.Invoke(
                fields.Select((field, i) => field.FromMl(Uniform.Field(record, i))).ToArray().AsSpan()));
    }

    private static Converter<T> Function<T>()
        where T : Delegate
    {
        var converter = new DelegateConverter(typeof(T));
        return new(function => converter.ToMl(Required(function)), value => (T)converter.FromMl(value));
    }

    private static T Required<T>(T? value) =>
        value ?? throw new ArgumentNullException(nameof(value), $"ML has no null {typeof(T).Name}.");
}
