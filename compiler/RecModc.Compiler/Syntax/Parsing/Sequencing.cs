using Sprache;

namespace RecModc.Syntax;

internal static class Sequencing
{
    /// <summary>
    /// The <c>from</c> clause of a rule. It means the same as Sprache's, which builds six delegates each time that it
    /// runs, and passes on failures, which here are thrown.
    /// </summary>
    public static Parser<TResult> SelectMany<TFirst, TSecond, TResult>(
        this Parser<TFirst> parser, Func<TFirst, Parser<TSecond>> next, Func<TFirst, TSecond, TResult> combine) =>
        input =>
        {
            var first = parser(input);
            var second = next(first.Value)(first.Remainder);
            return Result.Success(combine(first.Value, second.Value), second.Remainder);
        };
}
