using RecModc.Ir;
using RecModc.Passes.Representing;

namespace RecModc.Backend.Planning;

/// <summary>
/// A set of exception constructors, in 64 bits. The constructors of one flow class share a bit, and so may those of
/// several classes: two sets that have no bit in common have no constructor in common.
/// </summary>
[Flags]
internal enum Exceptions : ulong
{
    None = 0,
    Overflow = 1,
    Div = 2,
    Subscript = 4,
    OtherBuiltin = 8,
    Builtin = Overflow | Div | Subscript | OtherBuiltin,

    /// <summary>Not a constructor, but a mark that a handler names Overflow rather than catch everything.</summary>
    NamedOverflow = 16,
    All = ~NamedOverflow,
}

/// <summary>Finds the exceptions that an operation may raise, and that a handler may catch.</summary>
internal sealed class ExceptionMasks
{
    private const int FirstClassBit = 5;

    private readonly Dictionary<Shape, Mask> classes = [];
    private readonly bool isOpen;

    public ExceptionMasks(ShapeGraph graph, bool isOpen)
    {
        this.isOpen = isOpen;
        MaskOf(graph.BuiltinTag(BuiltinExceptions.Overflow)).Bits |= Exceptions.Overflow;
        MaskOf(graph.BuiltinTag(BuiltinExceptions.Div)).Bits |= Exceptions.Div;
        MaskOf(graph.BuiltinTag(BuiltinExceptions.Subscript)).Bits |= Exceptions.Subscript;
        string[] others =
        [
            BuiltinExceptions.Size, BuiltinExceptions.Undefined, BuiltinExceptions.SystemError,
            BuiltinExceptions.DotNet,
        ];
        Array.ForEach(others, name => MaskOf(graph.BuiltinTag(name)).Bits |= Exceptions.OtherBuiltin);
        MaskOf(graph.Uniform).Bits |= isOpen ? Exceptions.Builtin : Exceptions.None;
    }

    /// <summary>What a primitive raises when its check fails.</summary>
    public static Exceptions Of(PrimitiveCall call) => call.Primitive switch
    {
        >= Primitive.IntAdd and <= Primitive.IntNegate => Exceptions.Overflow,
        >= Primitive.IntDiv and <= Primitive.IntRem or Primitive.WordDiv or Primitive.WordMod
            when call.Arguments[1] is IntConstant { Value: > 0 } => Exceptions.None,
        Primitive.IntDiv or Primitive.IntQuot => Exceptions.Div | Exceptions.Overflow,
        Primitive.IntMod or Primitive.IntRem or Primitive.WordDiv or Primitive.WordMod => Exceptions.Div,
        Primitive.ArrayGet or Primitive.ArraySet or Primitive.VectorGet => Exceptions.Subscript,
        Primitive.StringGet or Primitive.BytesGet or Primitive.BytesSet => Exceptions.Subscript,
        Primitive.ArrayAllocate or Primitive.SlotRead => Exceptions.OtherBuiltin,
        _ => Exceptions.None,
    };

    public Exceptions Of(ForeignMethod method) =>
        !method.IsPure ? (isOpen ? Exceptions.All : Exceptions.Builtin)
        : Array.Exists(method.Parameters, type => type is ForeignType.Byte or ForeignType.Char or ForeignType.Int32)
            ? Exceptions.Overflow
            : Exceptions.None;

    public Exceptions OfTag(Atom tag) =>
        Shape.Of(tag) is { IsFixed: false } shape ? MaskOf(shape).Bits : Exceptions.All;

    /// <summary>The exceptions on which a handler does anything but raise them again.</summary>
    public Exceptions CaughtBy(Handle handle) => new HandlerReader(this, handle.Exception).Read(handle.Handler);

    private Mask MaskOf(Shape shape)
    {
        if (!classes.TryGetValue(shape, out var mask))
        {
            var bit = FirstClassBit + (classes.Count % (64 - FirstClassBit));
            classes.Add(shape, mask = new Mask { Bits = (Exceptions)(1UL << bit) });
        }

        return mask;
    }

    private sealed class Mask
    {
        public Exceptions Bits { get; set; }
    }

    /// <summary>Follows a handler along the path on which every test of the exception fails.</summary>
    private sealed class HandlerReader(ExceptionMasks masks, Var exception)
    {
        private readonly Dictionary<Atom, Atom> testedTags = [];
        private readonly HashSet<Join> joins = [];

        public Exceptions Read(Block block)
        {
            var caught = Exceptions.None;
            foreach (var statement in block.Statements)
            {
                if (statement is Let { Value: PrimitiveCall { Primitive: Primitive.ExceptionIs } test } let
                    && test.Arguments[0] == exception)
                {
                    testedTags.Add(let.Variables[0], test.Arguments[1]);
                }
                else if (statement is Let other && !IsLoad(other.Value))
                {
                    caught = Exceptions.All;
                }
            }

            return caught | Read(block.Result);
        }

        private static bool IsLoad(Operation operation) =>
            operation is Values or Select or Project or PrimitiveCall { Primitive: Primitive.ExceptionTagBuiltin };

        private Exceptions Read(Operation operation)
        {
            switch (operation)
            {
                case Raise raise when raise.Exception == exception:
                    return Exceptions.None;
                case Switch branch when testedTags.TryGetValue(branch.Subject, out var tag):
                    var named = masks.OfTag(tag);
                    var otherwise = branch.Arms.Find(arm => arm.Key == 0)?.Body ?? branch.Default;
                    named |= named.HasFlag(Exceptions.Overflow) ? Exceptions.NamedOverflow : 0;
                    return named | (otherwise is null ? 0 : Read(otherwise));
                case Joins inner:
                    joins.UnionWith(inner.Members);
                    return Read(inner.Body);
                case Jump jump when joins.Remove(jump.Target):
                    return Read(jump.Target.Body);
                default:
                    return Exceptions.All;
            }
        }
    }
}
