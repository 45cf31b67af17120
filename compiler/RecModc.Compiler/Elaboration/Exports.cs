using RecModc.Semantics;
using RecModc.Text;

namespace RecModc.Elaboration;

/// <summary>Prepares a unit's top-level environment to be exported.</summary>
internal static class Exports
{
    /// <summary>What the unit declares itself, with no unknown left in its types.</summary>
    public static Env Of(Env declared, Env library, DiagnosticBag diagnostics)
    {
        var own = new Env();
        Keep(env => env.Values);
        Keep(env => env.Types);
        Keep(env => env.Structures);
        Keep(env => env.Functors);
        Keep(env => env.Signatures);
        Keep(env => env.Fixities);
        Freeze(own, [], diagnostics);
        return own;

        void Keep<T>(Func<Env, Dictionary<string, T>> table)
        {
            foreach (var (name, binding) in table(declared))
            {
                if (!table(library).TryGetValue(name, out var imported) || !Equals(imported, binding))
                {
                    table(own)[name] = binding;
                }
            }
        }
    }

    /// <summary>No later unit can solve an unknown, so each becomes a type of its own.</summary>
    private static void Freeze(Module module, HashSet<MlType> seen, DiagnosticBag diagnostics)
    {
        if (module is Functor functor)
        {
            Freeze(functor.Result.Body, seen, diagnostics);
            return;
        }

        var env = (Env)module;
        foreach (var (name, value) in env.Values)
        {
            var unknowns = new List<TypeVariable>();
            FindUnknowns(value.Scheme.Body, seen, unknowns);
            if (unknowns.Count > 0)
            {
                diagnostics.Report(
                    DiagnosticCode.ValueRestriction,
                    value.Span,
                    $"`{name}` is not polymorphic, and this unit leaves its type open: "
                        + new TypePrinter(null).Print(value.Scheme.Body),
                    new Note("no other unit can use it at a real type: give it a type annotation"));
            }

            unknowns.ForEach(unknown => unknown.Link = new TypeName("?", Kind.Plain, TypeRole.Abstract)
            {
                Equality = unknown.NeedsEquality ? Equality.Structural : Equality.Never,
            }.Type);
        }

        foreach (var inner in env.Structures.Values.Concat<Module>(env.Functors.Values))
        {
            Freeze(inner, seen, diagnostics);
        }
    }

    private static void FindUnknowns(MlType type, HashSet<MlType> seen, List<TypeVariable> unknowns)
    {
        type = type.Resolved;
        if (seen.Add(type))
        {
            unknowns.AddRange(type is TypeVariable unknown ? [unknown] : []);
            Array.ForEach(type.Parts, part => FindUnknowns(part, seen, unknowns));
        }
    }
}
