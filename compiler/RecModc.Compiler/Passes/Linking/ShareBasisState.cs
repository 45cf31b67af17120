using RecModc.Ir;

namespace RecModc.Passes.Linking;

/// <summary>
/// Every unit has its own copy of the Basis code that it reaches. This makes each binding that has an identity or an
/// effect run once, in whichever unit comes first.
/// <code>
/// tag = new exception "Fail"   =>   tag = if IsShared "7" then Shared "7" else { t = new ...; Share("7", t); t }
/// </code>
/// </summary>
internal static class ShareBasisState
{
    public static void Run(List<Statement> statements, Func<Statement, int> positionOf)
    {
        var behaviours = new Behaviours(statements);
        var stateful = statements.OfType<Let>().Where(let => (behaviours.Of(let) & ~Behaviour.Raises) != 0).ToList();
        foreach (var let in stateful)
        {
            var key = new StringConstant($"{positionOf(let)}");
            var (isShared, value) = (new Var(""), new Var("", let.Variables[0].Type));
            var first = new Block(
                [new Let(value, let.Value), new Let(new Var(""), new ForeignCall(RuntimeMethods.Share, key, value))],
                new Values(value));
            let.Value = new Joins([], new Block(
                [new Let(isShared, new ForeignCall(RuntimeMethods.IsShared, key))],
                Switch.If(isShared, new Block(new ForeignCall(RuntimeMethods.Shared, key)), first)));
        }
    }
}
