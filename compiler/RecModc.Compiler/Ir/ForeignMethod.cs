namespace RecModc.Ir;

/// <summary>
/// A .NET type in an imported method's signature. In the IR the integers and <see cref="Char"/> are ints, narrowed
/// with an overflow check; both floats are reals; and <see cref="Value"/> is the uniform representation.
/// </summary>
internal enum ForeignType
{
    Void,
    Boolean,
    Byte,
    Char,
    Int32,
    Int64,
    Single,
    Double,
    String,
    Bytes,
    Value,
}

/// <summary>A static .NET method. A pure one has no effect, reads nothing mutable and never throws.</summary>
/// <param name="Assembly">The full name of the assembly to reference.</param>
/// <param name="Type">The declaring type's full name, with <c>/</c> before a nested type.</param>
internal sealed record ForeignMethod(
    string Assembly, string Type, string Name, ForeignType[] Parameters, ForeignType Result, bool IsPure = false);
