namespace RecModc.Driver;

/// <summary>An error or a warning. Lines and columns count from 1, and are 0 without a position.</summary>
/// <param name="Id">The stable number, such as <c>RM0301</c>.</param>
/// <param name="Name">The stable name, such as <c>type-cycle</c>.</param>
/// <param name="Text">All that a user should see: the first line, the excerpts and the notes.</param>
public sealed record CompilerMessage(
    string Id, string Name, bool IsError, string? File, int Line, int Column, string Message, string Text);

/// <summary>The verdict on one use of a slot of a recursive structure.</summary>
/// <param name="Slot">The slot's path in the forward declaration.</param>
public sealed record SlotUse(string File, int Line, int Column, string Slot, bool IsChecked, string Reason)
{
    public override string ToString() =>
        $"{File}({Line},{Column}): {Slot}: {(IsChecked ? "checked" : "elided")}: {Reason}";
}

public sealed record PhaseTiming(string Phase, TimeSpan Elapsed);

/// <summary>The IR as it stood after a pass.</summary>
public sealed record PassDump(string Pass, string Text);

/// <summary>All that a call of the compiler found and made.</summary>
public sealed record CompilerResult
{
    public bool Succeeded => !Messages.Any(message => message.IsError);

    public IReadOnlyList<CompilerMessage> Messages { get; init; } = [];

    public IReadOnlyList<SlotUse> SlotUses { get; init; } = [];

    public IReadOnlyList<PhaseTiming> Timings { get; init; } = [];

    public IReadOnlyList<PassDump> Dumps { get; init; } = [];

    /// <summary>The full path of each source and <c>.mlb</c> file that was read.</summary>
    public IReadOnlyList<string> Inputs { get; init; } = [];

    /// <summary>The full path of the assembly that was written, if one was.</summary>
    public string? Output { get; init; }

    /// <summary>Whether <see cref="Output"/> is a unit, which cannot be run.</summary>
    public bool IsUnit { get; init; }

    /// <summary>Every file that the output consists of, what it needs beside it included.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    /// <summary>The interface that <see cref="Compiler.Show"/> read, as SML.</summary>
    public string? Interface { get; init; }
}
