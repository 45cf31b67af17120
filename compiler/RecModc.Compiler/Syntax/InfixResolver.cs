using RecModc.Text;

namespace RecModc.Syntax;

/// <summary>
/// Makes applications of juxtaposed atoms, once the fixities in scope are known (section 2.6 of the Definition).
/// <code>
/// f x + y * z    becomes    op + (f x, op * (y, z))
/// </code>
/// </summary>
internal static class InfixResolver
{
    public static Exp Resolve(FlatExp flat, Func<string, Fixity> fixityOf) =>
        new ExpResolver(fixityOf).Resolve(flat.Items);

    public static Pat Resolve(FlatPat flat, Func<string, Fixity> fixityOf) =>
        new PatResolver(fixityOf).Resolve(flat.Items);

    /// <summary>Refuses an infix name that stands alone without <c>op</c>.</summary>
    public static void RequireNonfix(LongName name, bool hasOp, Func<string, Fixity> fixityOf)
    {
        if (IsInfix(name, hasOp, fixityOf))
        {
            throw new CompileException(
                DiagnosticCode.Syntax, name.Span, $"`{name}` is infix: write `op {name}` to use it on its own");
        }
    }

    /// <summary>The function and arguments of <c>f a b</c>, <c>a f b</c> or <c>(a f b) c</c>.</summary>
    public static (Name Name, IReadOnlyList<Pat> Arguments) ResolveClause(Clause clause, Func<string, Fixity> fixityOf)
    {
        var (function, arguments) = SplitHead(clause.Head, fixityOf);
        if (function.Qualifiers.Count > 0)
        {
            throw new CompileException(DiagnosticCode.Syntax, function.Span, "a function's name cannot have a dot");
        }

        if (Restrictions.IsFixed(function.Last))
        {
            throw new CompileException(
                DiagnosticCode.IllFormed, function.Span, Restrictions.CannotRebind(function.Last));
        }

        return (new Name(function.Last, function.Span), arguments);
    }

    private static (LongName Function, List<Pat> Arguments) SplitHead(
        IReadOnlyList<Pat> head, Func<string, Fixity> fixityOf)
    {
        if (head is [var left, NamePat middle, var right] && IsInfix(middle.Name, middle.HasOp, fixityOf))
        {
            return (middle.Name, [Pair(left, right)]);
        }

        var arguments = new List<Pat>(head);
        arguments.RemoveAt(0);
        foreach (var argument in arguments)
        {
            if (argument is NamePat name && IsInfix(name.Name, name.HasOp, fixityOf))
            {
                throw new CompileException(
                    DiagnosticCode.Syntax,
                    name.Span,
                    $"`{name.Name}` is infix: an argument that uses it needs brackets, as in `(x {name.Name} y)`");
            }
        }

        switch (head[0])
        {
            case BracketedPat { Body: FlatPat { Items: [var first, NamePat name, var second] } }
                when IsInfix(name.Name, name.HasOp, fixityOf):
                return (name.Name, [Pair(first, second), .. arguments]);
            case NamePat name when arguments.Count > 0:
                RequireNonfix(name.Name, name.HasOp, fixityOf);
                return (name.Name, arguments);
            case NamePat name:
                throw new CompileException(
                    DiagnosticCode.Syntax,
                    name.Span,
                    $"expected an argument after `{name.Name}`: write `fun {name.Name} () = ...`, or use `val`");
            default:
                throw new CompileException(DiagnosticCode.Syntax, head[0].Span, "expected the name of the function");
        }
    }

    private static TuplePat Pair(Pat left, Pat right) => new(left.Span.To(right.Span), [left, right]);

    private static bool IsInfix(LongName name, bool hasOp, Func<string, Fixity> fixityOf) =>
        !hasOp && name.Qualifiers.Count == 0 && fixityOf(name.Last).Associativity != Associativity.Nonfix;

    /// <summary>Operator precedence parsing, on stacks of its own so that a long chain needs no recursion.</summary>
    private abstract class Resolver<T>(Func<string, Fixity> fixityOf)
        where T : class
    {
        private readonly List<T> operands = [];
        private readonly List<LongName> operators = [];

        public T Resolve(IReadOnlyList<T> items)
        {
            T? operand = null;
            foreach (var item in items)
            {
                if (BareName(item) is not { } name || !IsInfix(name, hasOp: false, fixityOf))
                {
                    operand = operand is null ? item : Apply(operand, item);
                    continue;
                }

                operands.Add(Reduce(operand ?? throw MissingOperand(name, "left"), name));
                operators.Add(name);
                operand = null;
            }

            return Reduce(operand ?? throw MissingOperand(operators[^1], "right"), next: null);
        }

        /// <summary>The name that an item is, if it has no <c>op</c>.</summary>
        protected abstract LongName? BareName(T item);

        protected abstract T Apply(T function, T argument);

        protected abstract T ApplyInfix(T left, LongName name, T right);

        private static CompileException MissingOperand(LongName name, string side) => new(
            DiagnosticCode.Syntax,
            name.Span,
            $"the infix `{name}` has no {side} operand",
            new Note(name.Last == "-" && side == "left"
                ? "negation is written `~`"
                : $"write `op {name}` to use it as an ordinary name"));

        private T Reduce(T right, LongName? next)
        {
            while (operators.Count > 0 && (next is null || BindsFirst(operators[^1], next)))
            {
                right = ApplyInfix(operands[^1], operators[^1], right);
                operands.RemoveAt(operands.Count - 1);
                operators.RemoveAt(operators.Count - 1);
            }

            return right;
        }

        private bool BindsFirst(LongName earlier, LongName later)
        {
            var (first, second) = (fixityOf(earlier.Last), fixityOf(later.Last));
            if (first.Precedence != second.Precedence)
            {
                return first.Precedence > second.Precedence;
            }

            return first.Associativity == second.Associativity
                ? first.Associativity == Associativity.Left
                : throw new CompileException(
                    DiagnosticCode.Syntax,
                    later.Span,
                    $"`{earlier}` and `{later}` have the same precedence but associate in opposite directions: "
                        + "add brackets");
        }
    }

    private sealed class ExpResolver(Func<string, Fixity> fixityOf) : Resolver<Exp>(fixityOf)
    {
        protected override LongName? BareName(Exp item) => item is NameExp { HasOp: false } name ? name.Name : null;

        protected override Exp Apply(Exp function, Exp argument) =>
            new ApplyExp(function.Span.To(argument.Span), function, argument);

        protected override Exp ApplyInfix(Exp left, LongName name, Exp right)
        {
            var span = left.Span.To(right.Span);
            return new ApplyExp(span, new NameExp(name.Span, name, HasOp: true), new TupleExp(span, [left, right]));
        }
    }

    private sealed class PatResolver(Func<string, Fixity> fixityOf) : Resolver<Pat>(fixityOf)
    {
        protected override LongName? BareName(Pat item) => item is NamePat { HasOp: false } name ? name.Name : null;

        protected override Pat Apply(Pat function, Pat argument) => function is NamePat constructor
            ? new ConstructorPat(function.Span.To(argument.Span), constructor.Name, argument)
            : throw new CompileException(
                DiagnosticCode.Syntax,
                function.Span.To(argument.Span),
                function is ConstructorPat
                    ? "a constructor in a pattern takes one argument: add brackets, or commas for a tuple"
                    : "only a constructor can be applied in a pattern");

        protected override Pat ApplyInfix(Pat left, LongName name, Pat right) =>
            new ConstructorPat(left.Span.To(right.Span), name, Pair(left, right));
    }
}
