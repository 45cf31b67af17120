using System.Runtime.CompilerServices;

namespace RecModc.Runtime;

/// <summary>Records, constructors, refs, arrays and vectors in the uniform representation.</summary>
/// <remarks>
/// A record, a vector and an array are each a <c>Value[]</c>. A record's fields are in the order of their labels, and
/// a datatype's constructors are tagged in the ordinal order of their names. A constructor without an argument is the
/// int that is its tag.
/// </remarks>
public static class Uniform
{
    /// <summary>The bits of an array, which tell equality to compare by identity. No tag is negative.</summary>
    private const long ArrayMark = -1;

    public static Value Record(params Value[] fields) => new(fields, 0);

    public static Value Pair(Value first, Value second) => Record(first, second);

    /// <summary>The fields of a record, or the elements of a vector or an array.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value[] Elements(Value value) => (Value[])value.Ref!;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Field(Value record, int index) => Elements(record)[index];

    /// <summary>Applies a constructor. An argument that leaves its bits free for the tag needs no box.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Construct(Value argument, int tag) =>
        new(argument.Bits == 0 && argument.Ref is not Box ? argument.Ref : new Box(argument), tag);

    /// <summary>The argument of a constructor that has one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Argument(Value value) => value.Ref is Box box ? box.Content : new(value.Ref, 0);

    public static Value NewRef(Value content) => new(new Cell { Content = content }, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value GetRef(Value cell) => ((Cell)cell.Ref!).Content;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SetRef(Value cell, Value content) => ((Cell)cell.Ref!).Content = content;

    public static Value NewArray(long length) => new(new Value[Arithmetic.ArrayLength(length)], ArrayMark);

    public static Value Freeze(Value array) => new(array.Ref, 0);

    /// <summary>Structural equality.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Equal(Value left, Value right) =>
        left.Bits == right.Bits && (left.Ref == right.Ref || EqualObjects(left, right));

    /// <summary>Strings that are compared are mostly the same object, or differ in length or at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool EqualStrings(string left, string right) => ReferenceEquals(left, right)
        || (left.Length == right.Length && left.GetPinnableReference() == right.GetPinnableReference()
            && left.AsSpan().SequenceEqual(right));

    /// <summary>It loops on the last field, so a long list takes no stack.</summary>
    private static bool EqualObjects(Value left, Value right)
    {
        while (left.Bits == right.Bits)
        {
            if (ReferenceEquals(left.Ref, right.Ref))
            {
                return true;
            }

            if (left.Ref is Value[] lefts && right.Ref is Value[] rights)
            {
                if (left.Bits == ArrayMark || lefts.Length != rights.Length)
                {
                    return false;
                }

                if (lefts.Length == 0)
                {
                    return true;
                }

                for (var i = 0; i < lefts.Length - 1; i++)
                {
                    if (!Equal(lefts[i], rights[i]))
                    {
                        return false;
                    }
                }

                (left, right) = (lefts[^1], rights[^1]);
            }
            else if (left.Ref is Box leftBox && right.Ref is Box rightBox)
            {
                (left, right) = (leftBox.Content, rightBox.Content);
            }
            else
            {
                return Equals(left.Ref, right.Ref);
            }
        }

        return false;
    }

    private sealed class Box(Value content)
    {
        public readonly Value Content = content;
    }

    private sealed class Cell
    {
        public Value Content;
    }
}
