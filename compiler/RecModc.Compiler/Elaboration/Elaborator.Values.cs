using RecModc.Elaboration.Messages;
using RecModc.Elaboration.Typed;
using RecModc.Semantics;
using RecModc.Syntax;
using RecModc.Text;

namespace RecModc.Elaboration;

// val and fun, where types are generalised.
internal sealed partial class Elaborator
{
    private void DeclareValues(ValDec dec)
    {
        var (env, all) = (new Env(), new Dictionary<string, Variable>());
        var scoped = ScopedTypeVariables(dec, dec.TypeVariables);
        using (EnterTypeVariables(scoped))
        {
            foreach (var binding in dec.Bindings.Where(binding => !binding.IsRecursive))
            {
                DeclareValue(binding, scoped, all, env);
            }

            if (dec.Bindings[^1].IsRecursive)
            {
                DeclareRecursiveValues([.. dec.Bindings.Where(binding => binding.IsRecursive)], scoped, all, env);
            }

            PassOnErrors(env);
        }

        scope.Env.Add(env);
    }

    /// <summary>A binding that could not be resolved may have lost its names.</summary>
    private void PassOnErrors(Env env)
    {
        if (scope.Env.IsErroneous)
        {
            env.MarkErroneous();
        }
    }

    /// <summary>The explicit type variables, and those that occur unguarded and are not yet in scope.</summary>
    private List<TypeName> ScopedTypeVariables(Dec dec, IReadOnlyList<Name> listed)
    {
        foreach (var name in listed.Where(name => IsInScope(name.Text)))
        {
            Error(DiagnosticCode.IllFormed, name.Span, $"the type variable `{name.Text}` is already in scope");
        }

        return [.. listed.Concat(TypeVariableFinder.Unguarded(dec).Where(name => !IsInScope(name.Text)))
            .DistinctBy(name => name.Text)
            .Select(name =>
            {
                var variable = TypeName.Variable(name.Text, Level + 1);
                variable.Span = name.Span;
                return variable;
            })];
    }

    private bool IsInScope(string typeVariable) => scope.Find(env => env.Types, typeVariable) is not null;

    private void DeclareValue(ValBinding binding, List<TypeName> scoped, Dictionary<string, Variable> all, Env env)
    {
        var (level, bound) = (Level++, new Dictionary<string, Variable>());
        var (value, type) = Infer(binding.Value);
        var (pattern, expected) = Infer(binding.Pattern, bound);
        Expect(expected, type, binding.Value.Span, new Expectation(Demand.Binding, Origin: binding.Pattern.Span));
        Level = level;

        var isValue = value.IsValue;
        List<TypeName> generic = isValue ? [.. scoped] : [];
        foreach (var variable in bound.Values)
        {
            Add(variable, variable.Span, all);
            env.Values[variable.Name] =
                BindingOf(variable, isValue ? unifier.Levels.Generalise(variable.Type, generic) : Restricted(variable));
        }

        var span = binding.Pattern.Span;
        var match = new TypedMatch([new TypedRule([pattern], value, span)], "val", reports, span);
        output.Add(new ValueDeclaration(value, match, [.. bound.Values], generic));
    }

    /// <summary>The scheme of an expansive binding, whose unknowns stay for later uses to solve.</summary>
    private TypeFunction Restricted(Variable variable)
    {
        if (unifier.Levels.Lower(variable.Type, Level) is { } type)
        {
            return TypeFunction.Constant(type);
        }

        var printer = new TypePrinter(scope);
        Error(
            DiagnosticCode.TypeMismatch,
            variable.Span,
            $"`{variable.Name}` cannot have the polymorphic type {printer.Print(variable.Type)}",
            new Note("only a value, such as a `fn`, can be polymorphic; this binding has to be computed"));
        return TypeFunction.Error(Kind.Plain);
    }

    private void DeclareRecursiveValues(
        List<ValBinding> bindings, List<TypeName> scoped, Dictionary<string, Variable> all, Env env)
    {
        var (level, bound) = (Level++, new Dictionary<string, Variable>());
        var variables = bindings.ConvertAll(binding => RecursiveVariable(binding.Pattern, bound));
        var members = new List<(Variable, FunctionExpression)>();
        using (Enter(Monomorphic(bound)))
        {
            foreach (var (binding, variable) in bindings.Zip(variables))
            {
                var why = new Expectation(Demand.Binding, Origin: binding.Pattern.Span);
                if (Check(binding.Value, variable.Type, why) is FunctionExpression function)
                {
                    members.Add((variable, function));
                }
                else
                {
                    Error(DiagnosticCode.IllFormed, binding.Value.Span, "`val rec` can only bind a `fn` expression");
                }
            }
        }

        foreach (var (name, variable) in bound.Where(entry => all.ContainsKey(entry.Key)))
        {
            Add(all[name], variable.Span, all);
        }

        GeneraliseFunctions(members, bound, scoped, level, env);
    }

    /// <summary>Only a pattern without tests can match a function, so all its names stand for one variable.</summary>
    private Variable RecursiveVariable(Pat pattern, Dictionary<string, Variable> bound)
    {
        var (names, type) = (new List<Name>(), Unknown());
        for (var pat = pattern; pat is not (null or WildcardPat);)
        {
            (var name, var annotation, pat) = pat switch
            {
                NamePat { Name: { Qualifiers: [] } only } => (new Name(only.Last, only.Span), null, null),
                BracketedPat bracketed => (null, null, bracketed.Body),
                TypedPat typed => (null, typed.Type, typed.Body),
                LayeredPat layered => (layered.Variable, layered.Type, layered.Body),
                _ => Refuse(pat),
            };
            names.AddRange(name is null ? [] : [name]);
            if (annotation is not null)
            {
                Expect(type, TypeOf(annotation), annotation.Span, new Expectation(Demand.Pattern));
            }
        }

        var variable =
            new Variable(names.FirstOrDefault()?.Text ?? "fn", type, names.FirstOrDefault()?.Span ?? default);
        foreach (var name in names)
        {
            BindFunction(name, variable, bound);
        }

        return variable;

        (Name?, Ty?, Pat?) Refuse(Pat pat)
        {
            Error(DiagnosticCode.TypeMismatch, pat.Span, "this pattern cannot match the function that `val rec` binds");
            return default;
        }
    }

    private void BindFunction(Name name, Variable variable, Dictionary<string, Variable> bound)
    {
        if (name.Text is "true" or "false" or "nil" or "::" or "ref" or "=")
        {
            Error(DiagnosticCode.IllFormed, name.Span, $"`{name.Text}` cannot be rebound");
        }
        else if (!bound.TryAdd(name.Text, variable))
        {
            Add(new Variable(name.Text, variable.Type, name.Span), name.Span, bound);
        }
    }

    private void DeclareFunctions(FunDec dec)
    {
        var (env, bound) = (new Env(), new Dictionary<string, Variable>());
        var scoped = ScopedTypeVariables(dec, dec.TypeVariables);
        using (EnterTypeVariables(scoped))
        {
            var level = Level++;
            var heads = dec.Bindings.Select(binding => HeadOf(binding, bound)).OfType<FunctionHead>().ToList();
            List<(Variable, FunctionExpression)> members;
            using (Enter(Monomorphic(bound)))
            {
                members = heads.ConvertAll(head => (head.Variable, FunctionOf(head)));
            }

            GeneraliseFunctions(members, bound, scoped, level, env);
            PassOnErrors(env);
        }

        scope.Env.Add(env);
    }

    /// <summary>Checks the patterns of every clause, so that a call in any body already sees what they say.</summary>
    private FunctionHead? HeadOf(FunBinding binding, Dictionary<string, Variable> bound)
    {
        var resolved =
            Resolving(() => binding.Clauses.Select(c => InfixResolver.ResolveClause(c, scope.FixityOf)).ToList());
        if (resolved is null)
        {
            return null;
        }

        var (name, first) = resolved[0];
        MlType[] parameters = [.. first.Select(_ => Unknown())];
        var result = Unknown();
        var type =
            Enumerable.Reverse(parameters).Aggregate<MlType, MlType>(result, (rest, p) => new ArrowType(p, rest));
        var head = new FunctionHead(new Variable(name.Text, type, name.Span), parameters, result, [], binding.Span);
        BindFunction(name, head.Variable, bound);
        foreach (var (clause, (own, arguments)) in binding.Clauses.Zip(resolved))
        {
            if (own.Text != name.Text || arguments.Count != first.Count)
            {
                var fault = own.Text != name.Text
                    ? $"this clause defines `{own.Text}`, but the first defines `{name.Text}`"
                    : $"this clause takes {Wording.Count(arguments.Count, "argument")}, "
                        + $"but the first takes {first.Count}";
                var bare = arguments.SkipLast(1).OfType<NamePat>().Where(pattern => TakesArgument(pattern.Name));
                Error(DiagnosticCode.Syntax, own.Span, fault,
                [
                    .. bare.Take(1).Select(pat => new Note($"put brackets round `{pat.Name}` and its argument")),
                    new Note("the first clause is here", name.Span),
                ]);
                continue;
            }

            var variables = new Dictionary<string, Variable>();
            var patterns =
                arguments.Zip(parameters, (p, t) => Check(p, t, new Expectation(Demand.Pattern), variables)).ToList();
            if (clause.ResultType is { } annotation)
            {
                Expect(result, TypeOf(annotation), annotation.Span, new Expectation(Demand.Clause, name.Text));
            }

            head.Clauses.Add((clause, patterns, variables));
        }

        return head;
    }

    private FunctionExpression FunctionOf(FunctionHead head)
    {
        var rules = new List<TypedRule>(head.Clauses.Count);
        foreach (var (clause, patterns, variables) in head.Clauses)
        {
            using var inner = Enter(Monomorphic(variables));
            var why = clause.ResultType is null
                ? new Expectation(Demand.Clause, head.Variable.Name)
                : new Expectation(Demand.Annotation, Origin: clause.ResultType.Span);
            var span = clause.Head[0].Span.To(clause.Head[^1].Span);
            rules.Add(new TypedRule(patterns, Check(clause.Body, head.Result, why), span));
        }

        return new FunctionExpression(head.Parameters, new TypedMatch(rules, head.Variable.Name, reports, head.Span));
    }

    private void GeneraliseFunctions(
        List<(Variable, FunctionExpression)> members,
        Dictionary<string, Variable> bound,
        List<TypeName> scoped,
        int level,
        Env env)
    {
        Level = level;
        List<TypeName> generic = [.. scoped];
        foreach (var (name, variable) in bound)
        {
            env.Values[name] = BindingOf(variable, unifier.Levels.Generalise(variable.Type, generic));
        }

        output.Add(new FunctionsDeclaration(members, generic));
    }

    private sealed record FunctionHead(
        Variable Variable,
        MlType[] Parameters,
        MlType Result,
        List<(Clause Clause, List<TypedPattern> Patterns, Dictionary<string, Variable> Variables)> Clauses,
        Span Span);
}
