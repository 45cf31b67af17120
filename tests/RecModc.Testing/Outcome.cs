namespace RecModc.Testing;

/// <summary>How a command ended. A program's output is read as Latin-1, so each character is one byte.</summary>
public sealed record Outcome(int Status, string Output, string Error)
{
    /// <summary>Throws, with everything that the command printed, unless its status is 0.</summary>
    public Outcome Succeeded() => Status == 0 ? this : throw new InvalidOperationException(ToString());

    public override string ToString() => $"exit status {Status}\n{Error}{Output}";
}
