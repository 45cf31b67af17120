using Eval;

// The first call runs the top level of Eval.sml, which prints three lines of its own.
var x = Expr.variable("x");
var square = Expr.function("square", "x", Expr.times(x, x));
var result = Expr.eval(Env.empty, Expr.call(square, Expr.number(7)));
Console.WriteLine($"7 squared is {Value.toInt(result)}");
