using System.Diagnostics;
using RecModc.Elaboration.Messages;
using RecModc.Elaboration.Typed;
using RecModc.Semantics;
using RecModc.Syntax;
using RecModc.Text;

namespace RecModc.Elaboration;

// Patterns. Each is given the variables that are bound so far, and adds its own.
internal sealed partial class Elaborator
{
    /// <summary>
    /// In the later alternatives of an or-pattern: the variables of the first, which they bind again.
    /// </summary>
    private Dictionary<string, Variable>? sharedVariables;

    private (TypedPattern Pattern, MlType Type) Infer(Pat pat, Dictionary<string, Variable> bound) => pat switch
    {
        WildcardPat => (AnyPattern.Instance, Unknown()),
        LiteralPat literal => Infer(literal),
        NamePat name => Infer(name, bound),
        FlatPat flat => Resolve(flat) is { } resolved ? Infer(resolved, bound) : (AnyPattern.Instance, new ErrorType()),
        ConstructorPat constructor => Infer(constructor, bound),
        RecordPat record =>
            InferRecord(record.Rows.Select(r => (r.Label.Text, r.Value)), record.IsFlexible, pat, bound),
        TuplePat tuple => InferRecord(LabelOrder.OfTuple(tuple.Items.Count).Zip(tuple.Items), false, pat, bound),
        ListPat list => Infer(list, bound),
        VectorPat vector => Infer(vector, bound),
        BracketedPat bracketed => Infer(bracketed.Body, bound),
        TypedPat typed => Infer(typed, bound),
        LayeredPat layered => Infer(layered, bound),
        OrPat or => Infer(or, bound),
        _ => throw new UnreachableException(),
    };

    private TypedPattern Check(Pat pat, MlType expected, Expectation why, Dictionary<string, Variable> bound)
    {
        var (pattern, type) = Infer(pat, bound);
        Expect(expected, type, pat.Span, why);
        return pattern;
    }

    private (TypedPattern, MlType) Infer(LiteralPat pat)
    {
        var literal = LiteralOf(pat.Literal, pat.Span);
        return (new LiteralPattern(literal), literal.Type);
    }

    private (TypedPattern, MlType) Infer(NamePat pat, Dictionary<string, Variable> bound)
    {
        var name = pat.Name;
        RequireNonfix(name, pat.HasOp);
        if (name.Qualifiers.Count == 0 && !IsConstructor(name.Last))
        {
            var variable = Bind(new Name(name.Last, name.Span), Unknown(), bound);
            return (new BindingPattern(variable, AnyPattern.Instance), variable.Type);
        }

        if (FindConstructor(name) is not { } constructor)
        {
            return (AnyPattern.Instance, new ErrorType());
        }

        var type = Instance(constructor, pat.Span);
        if (type is ArrowType arrow)
        {
            Error(
                DiagnosticCode.TypeMismatch,
                pat.Span,
                $"the constructor `{name}` carries an argument, which this pattern lacks",
                new Note($"write `({name} _)` to match any {new TypePrinter(scope).Print(arrow.Parameter)}"));
            return (AnyPattern.Instance, arrow.Result);
        }

        return (new ConstructorPattern(name.Last, constructor, null, pat.Span), type);
    }

    private (TypedPattern, MlType) Infer(ConstructorPat pat, Dictionary<string, Variable> bound)
    {
        var name = pat.Constructor;
        var constructor = FindConstructor(name);
        var type = constructor is null ? new ErrorType() : Instance(constructor, name.Span);
        if (constructor is not null && type is ArrowType arrow)
        {
            var why = new Expectation(Demand.Argument, name.ToString(), constructor.Span);
            var argument = Check(pat.Argument, arrow.Parameter, why, bound);
            return (new ConstructorPattern(name.Last, constructor, argument, name.Span), arrow.Result);
        }

        if (type is not ErrorType)
        {
            Error(DiagnosticCode.TypeMismatch, pat.Span, $"the constructor `{name}` carries no argument");
        }

        Check(pat.Argument, new ErrorType(), default, bound);
        return (AnyPattern.Instance, type);
    }

    private bool IsConstructor(string name) =>
        scope.Find(env => env.Values, name) is { Status: not ValueStatus.Variable };

    private bool TakesArgument(LongName name) => scope.Find(env => env.Values, name.Qualifiers, name.Last)
        is { Status: not ValueStatus.Variable, Scheme.Body: ArrowType };

    private ValueBinding? FindConstructor(LongName name)
    {
        var found = Find(env => env.Values, name, "constructor");
        if (found is not { Status: ValueStatus.Variable })
        {
            return found;
        }

        if (found.Scheme.Body is not ErrorType)
        {
            Error(
                DiagnosticCode.TypeMismatch,
                name.Span,
                $"`{name}` is a value, not a constructor, so a pattern cannot match against it");
        }

        return null;
    }

    private (TypedPattern, MlType) InferRecord(
        IEnumerable<(string Label, Pat Pattern)> rows, bool isFlexible, Pat pat, Dictionary<string, Variable> bound)
    {
        var fields = new List<(string Label, TypedPattern)>();
        var types = new List<MlType>();
        foreach (var (label, field) in rows)
        {
            var (pattern, fieldType) = Infer(field, bound);
            fields.Add((label, pattern));
            types.Add(fieldType);
        }

        string[] labels = [.. fields.Select(field => field.Label)];
        MlType type = isFlexible ? FlexibleRecord(labels.Zip(types), pat.Span) : ProductType.Record(labels, [.. types]);
        return (new RecordPattern(fields, type), type);
    }

    private (TypedPattern, MlType) Infer(ListPat list, Dictionary<string, Variable> bound)
    {
        var (items, element) = InferItems(list.Items, bound);
        var type = primitives.List.Apply(element);
        var cell = ProductType.Tuple(element, type);
        TypedPattern pattern = new ConstructorPattern("nil", primitives.Env.Values["nil"], null, list.Span);
        for (var i = items.Count - 1; i >= 0; i--)
        {
            var argument = new RecordPattern([(cell.Labels[0], items[i]), (cell.Labels[1], pattern)], cell);
            pattern = new ConstructorPattern("::", primitives.Env.Values["::"], argument, list.Span);
        }

        return (pattern, type);
    }

    private (TypedPattern, MlType) Infer(VectorPat vector, Dictionary<string, Variable> bound)
    {
        var (items, element) = InferItems(vector.Items, bound);
        return (new VectorPattern(items), primitives.Vector.Apply(element));
    }

    private (List<TypedPattern>, MlType) InferItems(IReadOnlyList<Pat> items, Dictionary<string, Variable> bound)
    {
        var element = Unknown();
        return ([.. items.Select(item => Check(item, element, new Expectation(Demand.Element), bound))], element);
    }

    private (TypedPattern, MlType) Infer(TypedPat typed, Dictionary<string, Variable> bound)
    {
        var type = TypeOf(typed.Type);
        return (Check(typed.Body, type, new Expectation(Demand.Annotation, Origin: typed.Type.Span), bound), type);
    }

    private (TypedPattern, MlType) Infer(LayeredPat layered, Dictionary<string, Variable> bound)
    {
        if (IsConstructor(layered.Variable.Text))
        {
            Error(
                DiagnosticCode.IllFormed,
                layered.Variable.Span,
                $"`{layered.Variable.Text}` is a constructor, but a variable must stand before `as`");
        }

        var variable = Bind(layered.Variable, layered.Type is null ? Unknown() : TypeOf(layered.Type), bound);
        var why = new Expectation(Demand.Annotation, Origin: layered.Type?.Span ?? default);
        return (new BindingPattern(variable, Check(layered.Body, variable.Type, why, bound)), variable.Type);
    }

    private (TypedPattern, MlType) Infer(OrPat or, Dictionary<string, Variable> bound)
    {
        var outer = sharedVariables;
        var first = new Dictionary<string, Variable>();
        var (pattern, type) = Infer(or.Alternatives[0], first);
        var alternatives = new List<TypedPattern> { pattern };
        sharedVariables = first;
        foreach (var alternative in or.Alternatives.Skip(1))
        {
            var own = new Dictionary<string, Variable>();
            alternatives.Add(Check(alternative, type, new Expectation(Demand.Alternative), own));
            foreach (var name in first.Keys.Except(own.Keys).Concat(own.Keys.Except(first.Keys)))
            {
                Error(DiagnosticCode.IllFormed, alternative.Span, $"`{name}` is not bound by every alternative");
            }
        }

        sharedVariables = outer;
        foreach (var variable in first.Values)
        {
            Add(variable, variable.Span, bound);
        }

        return (new OrPattern(alternatives), type);
    }

    private Variable Bind(Name name, MlType type, Dictionary<string, Variable> bound)
    {
        if (sharedVariables?.GetValueOrDefault(name.Text) is { } variable)
        {
            Expect(variable.Type, type, name.Span, new Expectation(Demand.Alternative));
        }
        else
        {
            variable = new Variable(name.Text, type, name.Span);
        }

        Add(variable, name.Span, bound);
        return variable;
    }

    private void Add(Variable variable, Span span, Dictionary<string, Variable> bound)
    {
        if (!bound.TryAdd(variable.Name, variable))
        {
            Error(
                DiagnosticCode.IllFormed,
                span,
                $"`{variable.Name}` is bound twice",
                new Note("it is first bound here", bound[variable.Name].Span));
        }
    }

    private static Env Monomorphic(Dictionary<string, Variable> bound)
    {
        var env = new Env();
        foreach (var (name, variable) in bound)
        {
            env.Values[name] = BindingOf(variable, TypeFunction.Constant(variable.Type));
        }

        return env;
    }

    private static ValueBinding BindingOf(Variable variable, TypeFunction scheme) =>
        new(scheme, ValueStatus.Variable, new VariableAccess(variable), variable.Span);
}
