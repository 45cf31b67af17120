using System.Diagnostics;

namespace RecModc.Runtime;

/// <summary>Tells where an exception was raised, in the terms of the source.</summary>
internal static class StackTraces
{
    private const int MostFrames = 50;

    public static IEnumerable<string> Of(Exception exception)
    {
        var origin = exception is MlException { InnerException: { } inner } ? inner : null;
        var frames = new[] { origin, exception }
            .SelectMany(thrown => thrown is null ? [] : new StackTrace(thrown, fNeedFileInfo: true).GetFrames())
            .Where(frame => frame.GetFileName() is not null && frame.GetMethod()?.Module != typeof(Launcher).Module)
            .ToList();
        foreach (var frame in frames.Take(MostFrames))
        {
            yield return $"   at {SourceName(frame)} in {frame.GetFileName()}:line {frame.GetFileLineNumber()}";
        }

        if (frames.Count > MostFrames)
        {
            yield return $"   ... and {frames.Count - MostFrames} more calls";
        }
    }

    /// <summary>A method is named after its function, with <c>@</c> and a number where that name is taken.</summary>
    private static string SourceName(StackFrame frame)
    {
        var name = frame.GetMethod()?.Name ?? "?";
        var mark = name.LastIndexOf('@');
        return mark > 0 && char.IsAsciiDigit(name[^1]) ? name[..mark] : name;
    }
}
