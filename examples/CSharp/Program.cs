using Eval;
using RecModc.Runtime;

// Each structure of Eval.sml is a static class, and each abstract type a class within it. The first call runs the
// unit's top level, which prints three lines of its own.
Expr.t n = Expr.variable("n");
Expr.t square = Expr.function("square", "n", Expr.times(n, n));

Env.t env = Env.bind(Env.empty, "side", Eval.Value.ofInt(12));
long area = Eval.Value.toInt(Expr.eval(env, Expr.call(square, Expr.variable("side"))));
Console.WriteLine($"square side => {area}");

try
{
    Expr.eval(env, Expr.variable("height"));
}
catch (MlException exception) when (TopLevel.IsError(exception, out string why))
{
    Console.WriteLine($"height => {exception.Name}: {why}");
}
