using RecModc.Elaboration.Messages;
using RecModc.Elaboration.Typed;
using RecModc.Semantics;
using RecModc.Syntax;
using RecModc.Text;

namespace RecModc.Elaboration;

// Recursive structures: the static pass finds the body's types, which solve the forward declaration for the full pass.
internal sealed partial class Elaborator
{
    private readonly List<Recursion> recursions = [];

    /// <summary>
    /// During a static pass: its datatypes, whose equality is computed again once the recursion is solved.
    /// </summary>
    private List<(TypeName Name, TypeStructure Type)>? staticDatatypes;

    private Module RecursiveStructure(RecExp exp, Target? outer)
    {
        var isOpened = exp.Self.Text == DerivedForms.Opened;
        var path = isOpened ? "" : exp.Self.Text + ".";
        Signature forward;
        using (Under(isOpened ? prefix : path))
        {
            forward = SignatureOf(exp.Forward);
        }

        if (!RequireKind(forward.Body, ModuleKind.Structure, exp.Forward.Span))
        {
            return Env.Erroneous();
        }

        var cell = new ModuleValue(DatatypeClaims.WithoutUnconfirmed((Env)forward.Body));
        var recursion = new Recursion(exp, forward, (Env)cell.Components);
        using var inner = Enter(EnvBinding(exp.Self.Text, recursion.Variable));
        recursions.Add(recursion);
        var target = new Target(forward, forward.Body, [.. outer?.Places ?? [], (recursion, [])]);
        var (body, (module, providers)) = Collect(() => Solve(exp, exp.Body, target, recursion));
        recursions.RemoveAt(recursions.Count - 1);
        if (!isStatic)
        {
            output.Add(new RecursiveDeclaration(cell, path, body, (Env)providers, exp.Span));
        }

        return module is Env ? module : Env.Erroneous();
    }

    /// <summary>The environment in which a variable names a module. Without a variable, the module is opened.</summary>
    private static Env EnvBinding(string? name, Module module)
    {
        var env = new Env();
        if (string.IsNullOrEmpty(name))
        {
            return env.Add((Env)module);
        }

        env.AddModule(name, module);
        return env;
    }

    /// <summary>
    /// Checks a body once the abstract types of the target's signature are defined, for good, as the body's.
    /// </summary>
    private (Module Module, Module Narrowed) Solve(ModExp site, ModExp body, Target target, Recursion? recursion)
    {
        var signature = target.Signature;
        Array.ForEach(signature.Names, name => name.Forward = signature);

        // An enclosing static pass that came here has solved them already, so that nesting repeats nothing.
        var names = Remembered(site, signature.Names);
        Module? shape = null;
        if (names is null)
        {
            names = generation.Sites[site] = signature.Names;
            shape = StaticPass(body, target, found =>
            {
                var undefined = Define(signature, signature.Names, found, site.Span);
                undefined.ForEach(location => location.Name.Path = prefix + location.Path);
                WarnOfUndefined(
                    undefined.Where(location => recursion?.DefinedByFunctors.Contains(location.Name) != true));
                staticDatatypes!.AddRange(TypeLocator.Datatypes(signature).Where(d => d.Name.Definition is null));
                Array.ForEach(signature.Names, name => name.Level = Level);
            });
            recursion?.DefinedByFunctors.Clear();
        }

        var module = isStatic && shape is not null ? shape : ModuleOf(body, KindOf(signature.Body), target);
        var undefinedNames = names.Where(name => name.Definition is null).ToList();
        generation.Names.AddRange(undefinedNames);
        functorTypes.AddRange(undefinedNames);
        return (module, MatchSolved(module, signature, site.Span, recursion is null ? "" : "forward declaration"));
    }

    /// <summary>Computes a body's types, and hands them to the work that solves some names by them.</summary>
    private Module StaticPass(ModExp body, Target target, Action<Module> solve)
    {
        var (wasStatic, outerDatatypes, generated) = (isStatic, staticDatatypes, generation.Names.Count);
        (isStatic, staticDatatypes) = (true, staticDatatypes ?? []);
        var shape = ModuleOf(body, KindOf(target.Signature.Body), target);
        solve(shape);
        if (outerDatatypes is null)
        {
            EqualityTypes.Maximise(staticDatatypes);
        }

        if (!wasStatic)
        {
            generation.ForgetSince(generated);
        }

        (isStatic, staticDatatypes) = (wasStatic, outerDatatypes);
        return shape;
    }

    /// <summary>
    /// Defines each name as what the module has where the signature specifies it. A name that the module defines only
    /// as itself stays abstract; these are returned.
    /// </summary>
    /// <param name="names">The signature's names, or the older ones that they stand for.</param>
    private List<TypeLocation> Define(
        Signature signature, TypeName[] names, Module module, Span span, bool allowsUndefined = true)
    {
        var places =
            TypeLocator.Locate(signature, module, Level, followsSharing: true).ToLookup(location => location.Name);
        var (undefined, definitions) = (new List<TypeLocation>(), new List<(TypeName, TypeFunction)>());
        foreach (var (specified, name) in signature.Names.Zip(names))
        {
            var defining = places[specified].FirstOrDefault(
                place => !allowsUndefined || place.Actual is null || !IsItself(place.Actual, name));
            if (defining is not null)
            {
                definitions.Add((name, defining.Actual ?? TypeFunction.Error(name.Kind)));
            }
            else
            {
                undefined.AddRange(places[specified].Take(1));
            }
        }

        definitions.ForEach(pair => pair.Item1.Definition = pair.Item2);
        while (CycleFinder.Find(names, options.RecTypes) is { } cycle)
        {
            CycleReporter.Report(diagnostics, cycle, span);
            var broken = cycle.Names.FirstOrDefault(names.Contains) ?? cycle.Names[0];
            broken.Definition = TypeFunction.Error(broken.Kind);
        }

        return undefined;
    }

    /// <summary>Whether a definition only restates the name, and is not one link of a ring of forward types.</summary>
    private static bool IsItself(TypeFunction definition, TypeName name)
    {
        var passed = new Dictionary<Signature, TypeName>();
        var type = definition.Body.Resolved;
        for (; type is NamedType { Name.Definition: not null } named; type = named.Expand().Resolved)
        {
            if (named.Name.Forward is { } forward && !passed.TryAdd(forward, named.Name)
                && passed[forward] != named.Name && name.Role != TypeRole.Datatype)
            {
                return false;
            }
        }

        return definition.Renames(type)?.Name == name;
    }

    private void WarnOfUndefined(IEnumerable<TypeLocation> undefined)
    {
        foreach (var location in undefined.Where(location => location.Name.Role != TypeRole.Datatype))
        {
            diagnostics.Report(
                DiagnosticCode.TypeNeverDefined,
                location.Specification.Span,
                $"the type `{location.Path}` is defined only as itself, so it has no values");
        }
    }
}
