namespace RecModc.Tests.Cases;

/// <summary>Runs every case in each way of compiling it. Each way is a class, as xunit runs classes at once.</summary>
public static class CaseTests
{
    private static TheoryData<string> Where(Func<Case, bool> wanted) =>
        [.. Case.All.Where(name => wanted(Case.Named(name)))];

    public sealed class Optimised
    {
        public static TheoryData<string> Cases => Where(_ => true);

        [Theory]
        [MemberData(nameof(Cases))]
        public void Passes(string name) => CaseRun.Check(Case.Named(name));
    }

    public sealed class Unoptimised
    {
        public static TheoryData<string> Cases => Where(subject => !subject.IsRejected);

        [Theory]
        [MemberData(nameof(Cases))]
        public void Passes(string name) => CaseRun.Check(Case.Named(name), "-O0");
    }

    public sealed class DynamicallyLinked
    {
        public static TheoryData<string> Cases => Where(subject => !subject.IsRejected && subject.Units.Any());

        [Theory]
        [MemberData(nameof(Cases))]
        public void Passes(string name) => CaseRun.Check(Case.Named(name), "--link", "dynamic");

        [Theory]
        [MemberData(nameof(Cases))]
        public void PassesUnoptimised(string name) => CaseRun.Check(Case.Named(name), "--link", "dynamic", "-O0");
    }
}
