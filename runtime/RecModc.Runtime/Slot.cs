using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace RecModc.Runtime;

/// <summary>One component of a module at run time. That of a recursive structure is undefined until patched.</summary>
/// <remarks>
/// A slot is itself the function that forwards to its content, so that calling through it needs no test:
/// <see cref="Function"/> is the slot until there is something better.
/// </remarks>
[SuppressMessage("Design", "CA1051", Justification = "Emitted code reads the field directly.")]
public sealed class Slot : Closure
{
    /// <summary>What to call, if the slot is for a function.</summary>
    public Closure Function;

    /// <summary>The bits of a forwarder, which no constructor that carries the same object has.</summary>
    private const long ForwarderMark = -2;

    private readonly string path;
    private Value content;
    private bool isDefined;
    private Slot? source;

    /// <summary>An undefined slot, with its path for messages.</summary>
    public Slot(string path)
    {
        this.path = path;
        Function = this;
    }

    /// <summary>A slot that is defined already.</summary>
    public static Slot Of(Value value)
    {
        var slot = new Slot("");
        slot.Define(value);
        return slot;
    }

    /// <summary>Defines the slot or, if the value is a forwarder, links it to the forwarder's target.</summary>
    public void Set(Value value)
    {
        if (value is { Ref: Slot target, Bits: ForwarderMark })
        {
            Link(target);
        }
        else
        {
            Define(value);
        }
    }

    /// <summary>Makes the slot defined whenever another is. A link that would close a ring is left out.</summary>
    public void Link(Slot other)
    {
        var end = other.End();
        if (end.isDefined)
        {
            Set(end.content);
        }
        else if (end != this)
        {
            source = end;
        }
    }

    /// <summary>The content. It raises <c>Rec.Undefined</c> if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value Read()
    {
        if (!isDefined)
        {
            Resolve();
        }

        return content;
    }

    /// <summary>The function or, while there is none, a forwarder to it.</summary>
    public Value ReadFunction() => TryResolve() ? content : new Value(this, ForwarderMark);

    public override Value Apply(Value argument)
    {
        // A loop, here and below, so that the call is a jump: see Closure.
        while (!isDefined)
        {
            Resolve();
        }

        return Function.Apply(argument);
    }

    public override Value Apply(Value first, Value second)
    {
        while (!isDefined)
        {
            Resolve();
        }

        return Function.Apply(first, second);
    }

    private void Define(Value value)
    {
        content = value;
        isDefined = true;
        source = null;
        Function = value.Ref as Closure ?? this;
    }

    private Slot End()
    {
        var slot = this;
        while (slot.source is not null)
        {
            slot = slot.source;
        }

        return slot;
    }

    private bool TryResolve()
    {
        if (!isDefined && End() is { isDefined: true } end)
        {
            Define(end.content);
        }

        return isDefined;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Resolve()
    {
        if (!TryResolve())
        {
            throw MlException.Undefined(End().path);
        }
    }
}
