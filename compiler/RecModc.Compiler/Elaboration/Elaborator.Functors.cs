using RecModc.Elaboration.Typed;
using RecModc.Semantics;
using RecModc.Syntax;
using RecModc.Text;

namespace RecModc.Elaboration;

// Functors and their applications.
internal sealed partial class Elaborator
{
    /// <summary>Every name generated so far, sealed away or not. A functor takes those of its body.</summary>
    private readonly List<TypeName> functorTypes = [];

    private Functor FunctorOf(FunctorExp exp)
    {
        var parameter = ParameterOf(exp.Parameter);
        if (exp.Parameter.IsApplicative && HasGenerativeFunctor(parameter.Body, isPositive: true))
        {
            Error(
                DiagnosticCode.ApplicativeUnpack,
                exp.Parameter.Signature.Span,
                "an applicative functor's parameter may not supply a generative functor",
                new Note("the types that it generates would be taken for equal at every application"));
        }

        var input = new ModuleValue(parameter.Body);
        var (outer, types, unknowns) = (generation, functorTypes.Count, Unresolved.Count);
        generation = new Generation(Place.FunctorBody);
        List<TypedDeclaration> body;
        Module module;
        using (Enter(EnvBinding(exp.Parameter.Name?.Text, input.Components), path: ""))
        {
            (body, module) = Collect(() =>
                exp.Defines is null ? ModuleOf(exp.Body, ModuleKind.Structure) : DefinerBody(exp, parameter));
            ResolveUnknowns(unknowns);
        }

        var result = new Signature([.. generation.Names], module);
        generation = outer;
        var variable = new Variable(prefix.TrimEnd('.'), primitives.Unit, exp.Span);
        if (!isStatic)
        {
            TypeName[] local = [.. parameter.Names, .. functorTypes.Skip(types).Distinct()];
            output.Add(new FunctorDeclaration(variable, input, body, module, local));
        }

        functorTypes.RemoveRange(types, functorTypes.Count - types);
        var functor = NewFunctor(exp.Parameter, parameter, result, exp.Defines, out var lifted);
        Generate(exp, lifted);
        return functor.With(new VariableAccess(variable));
    }

    private Signature ParameterOf(FunctorParameter parameter)
    {
        using var path = Under(parameter.Name is { } name ? name.Text + "." : "");
        return SignatureOf(parameter.Signature);
    }

    /// <summary>An applicative functor's names are lifted out of it, as functions of its parameter's names.</summary>
    private Functor NewFunctor(
        FunctorParameter syntax, Signature parameter, Signature result, LongName? defines, out TypeName[] lifted)
    {
        lifted = [];
        if (syntax.IsApplicative)
        {
            var lifting = new Substitution(++Level);
            lifted = Array.ConvertAll(result.Names, name =>
            {
                var kind = new Kind([.. parameter.Names.Select(index => index.Kind), .. name.Kind.Parameters]);
                var outside = new TypeName(prefix + name.Path, kind, name.Role)
                {
                    IndexCount = parameter.Names.Length + name.IndexCount,
                    Equality = name.Equality,
                    Level = Level,
                    Span = name.Span,
                };
                lifting.Replace(name, TypeFunction.Partial(outside, TypeFunction.Arguments(parameter.Names)));
                return outside;
            });
            result = new Signature([], lifting.Apply(result.Body));
        }

        return new Functor(parameter, result)
        {
            ParameterName = syntax.Name?.Text,
            IsApplicative = syntax.IsApplicative,
            Defines = defines is null ? null : [.. Steps(defines).Skip(1)],
        };
    }

    private static string[] Steps(LongName name) => [.. name.Qualifiers, name.Last];

    private static bool HasGenerativeFunctor(Module module, bool isPositive) => module switch
    {
        Functor functor => (isPositive && !functor.IsApplicative)
            || HasGenerativeFunctor(functor.Result.Body, isPositive)
            || HasGenerativeFunctor(functor.Parameter.Body, !isPositive),
        _ => ((Env)module).Structures.Values.Concat<Module>(((Env)module).Functors.Values)
            .Any(inner => HasGenerativeFunctor(inner, isPositive)),
    };

    private Module Apply(ApplicationExp exp, Target? target)
    {
        var callee = ModuleOf(exp.Functor, ModuleKind.Functor);
        if (!RequireKind(callee, ModuleKind.Functor, exp.Functor.Span))
        {
            ModuleOf(exp.Argument, ModuleKind.Structure);
            return Env.Erroneous();
        }

        var functor = (Functor)callee;
        var argument = ModuleOf(exp.Argument, KindOf(functor.Parameter.Body));
        Level++;
        if (functor.Defines is not null)
        {
            CheckDefinerApplication(exp, functor, argument, target);
        }

        var narrowed =
            Match(argument, functor.Parameter, exp.Argument.Span, out var realisation, "functor's parameter");
        realisation.Prefix = prefix;
        Generate(exp, realisation.Refresh(functor.Result.Names));
        var value = new ModuleValue(realisation.Apply(functor.Result.Body));
        if (!isStatic && functor.Access is not null)
        {
            output.Add(new ApplicationDeclaration(value, functor.Access, narrowed, exp.Functor.Span));
        }

        return value.Components;
    }
}
