using RecModc.Text;

namespace RecModc.Semantics;

internal enum MismatchKind
{
    Clash,

    /// <summary>The left, an unknown, would have to contain itself.</summary>
    Circular,

    /// <summary>The right does not admit equality.</summary>
    Equality,

    /// <summary>The right is in none of the overloading classes of the left.</summary>
    Overload,

    /// <summary>The right is a name that is not in scope where the left, an unknown, arose.</summary>
    Escape,
}

/// <summary>The innermost two parts at which unification failed.</summary>
internal sealed record Mismatch(MismatchKind Kind, MlType Left, MlType Right);

/// <summary>Makes types equal by solving their unknowns. Cyclic types are equal when their unfoldings are.</summary>
internal sealed class Unifier(Primitives primitives)
{
    // Only a large or cyclic comparison remembers what it has assumed.
    private const int RememberAfter = 256;

    private HashSet<(MlType, MlType)>? assumed;
    private Dictionary<NamedType, NamedType>? canonical;
    private int steps;
    private Span cause;

    public LevelAdjuster Levels { get; } = new();

    /// <summary>The level from which the innermost revealed definitions hold, or 0 if there are none.</summary>
    public int RevealLevel { get; set; }

    /// <summary>
    /// The overloaded and flexible unknowns that the enclosing module-level declaration must resolve.
    /// </summary>
    public List<(TypeVariable Variable, Span Span)> Unresolved { get; } = [];

    /// <summary>The scheme's type over new unknowns of this level.</summary>
    public MlType Instantiate(TypeFunction scheme, int level, Span span)
    {
        var unknowns = new MlType[scheme.Parameters.Length];
        for (var i = 0; i < unknowns.Length; i++)
        {
            unknowns[i] = new TypeVariable(level) { NeedsEquality = scheme.Parameters[i].Equality != Equality.Never };
        }

        if (scheme.Records is not [_, ..] records)
        {
            return scheme.Apply(unknowns);
        }

        var substitution = Substitution.OfArguments(scheme.Parameters, unknowns);
        var copies = records.ConvertAll(record => new TypeVariable(level) { NeedsEquality = record.NeedsEquality });
        foreach (var (record, copy) in records.Zip(copies))
        {
            substitution.Replace(record, copy);
        }

        foreach (var (record, copy) in records.Zip(copies))
        {
            copy.Row = record.Row!.Instance(substitution);
            Unresolved.Add((copy, span));
        }

        return substitution.Apply(scheme.Body);
    }

    /// <summary>Null if the types are now equal. After a failure, some unknowns may be solved.</summary>
    public Mismatch? Unify(MlType left, MlType right, Span span = default)
    {
        var outer = (assumed, canonical, steps, cause);
        (assumed, canonical, steps, cause) = (null, null, 0, span);
        var mismatch = Equate(left, right);
        (assumed, canonical, steps, cause) = outer;
        return mismatch;
    }

    private Mismatch? Equate(MlType left, MlType right)
    {
        (left, right) = (left.Resolved, right.Resolved);
        if (left == right)
        {
            return null;
        }

        if (left is TypeVariable || right is TypeVariable)
        {
            return left is TypeVariable variable ? Solve(variable, right) : Solve((TypeVariable)right, left);
        }

        if (++steps > RememberAfter)
        {
            (left, right) = (Canonical(left), Canonical(right));
            if (left == right || !(assumed ??= []).Add((left, right)))
            {
                return null;
            }

            TypeLimitException.Check(assumed.Count / 2);
        }

        return (left, right) switch
        {
            (NamedType a, NamedType b) when SameApplication.Instance.Equals(a, b) => null,
            (NamedType { Name.Definition: not null } named, _) => Equate(named.Expand(), right),
            (_, NamedType { Name.Definition: not null } named) => Equate(left, named.Expand()),
            (ErrorType, _) or (_, ErrorType) => null,
            (NamedType a, NamedType b) when a.Name == b.Name => EquateParts(a, b),
            (ArrowType, ArrowType) => EquateParts(left, right),
            (ProductType a, ProductType b) when a.Labels.AsSpan().SequenceEqual(b.Labels) => EquateParts(a, b),
            (TypeFunction a, TypeFunction b) when a.Parameters.Length == b.Parameters.Length =>
                Equate(a.Body, b.Apply(TypeFunction.Arguments(a.Parameters))),
            (PackageType a, PackageType b) when SignatureMatcher.AreEquivalent(this, a.Signature, b.Signature) => null,
            _ => new Mismatch(MismatchKind.Clash, left, right),
        };
    }

    private Mismatch? EquateParts(MlType left, MlType right)
    {
        var (lefts, rights) = (left.Parts, right.Parts);
        for (var i = 0; i < lefts.Length; i++)
        {
            if (Equate(lefts[i], rights[i]) is { } mismatch)
            {
                return mismatch;
            }
        }

        return null;
    }

    /// <summary>
    /// One node for each defined name and arguments, so that a regular type unfolds to a finite graph.
    /// </summary>
    private MlType Canonical(MlType type) => type is NamedType { Name.Definition: not null } named
        ? (canonical ??= new(SameApplication.Instance)).TryAdd(named, named) ? named : canonical[named]
        : type;

    private Mismatch? Solve(TypeVariable variable, MlType type)
    {
        var head = type.Head;
        if (head is TypeVariable other)
        {
            return other == variable ? null : Merge(variable, other);
        }

        if (head is not ErrorType && Satisfy(variable, head) is { } unsatisfied)
        {
            return unsatisfied;
        }

        if (variable.Link is not null)
        {
            return Equate(variable, type);
        }

        // Phase splitting reads these solutions when the revealed definitions are gone.
        if (RevealLevel > 0 && (variable.Overloads != OverloadClasses.None || variable.Row is not null))
        {
            type = head;
        }

        // An unknown from outside a sealed body is solved with that body's definitions expanded, if it can be.
        var solution = variable.Level < RevealLevel
            ? Levels.Lower(type, variable.Level, variable, expandAll: true)
            : null;
        solution ??= Levels.Lower(type, variable.Level, variable);
        if (solution is null)
        {
            return Levels.Escaping is { } name
                ? new Mismatch(MismatchKind.Escape, variable, name)
                : new Mismatch(MismatchKind.Circular, variable, type);
        }

        (variable.Link, variable.SolvedAt) = (solution, cause);
        return null;
    }

    private Mismatch? Satisfy(TypeVariable variable, MlType head)
    {
        if (variable.Overloads != OverloadClasses.None && !(head is NamedType named
            && primitives.Overloads.TryGetValue(named.Name, out var overload)
            && variable.Overloads.HasFlag(overload.Class)))
        {
            return new Mismatch(MismatchKind.Overload, variable, head);
        }

        if (variable.Row is { } row)
        {
            if (head is not ProductType product || !row.Accept(product))
            {
                return new Mismatch(MismatchKind.Clash, variable, head);
            }

            foreach (var (label, field) in row.Fields.ToArray())
            {
                if (Equate(field, product.Fields[product.IndexOf(label)]) is { } mismatch)
                {
                    return mismatch;
                }
            }
        }

        return variable.NeedsEquality && EqualityTypes.Require(head) is { } culprit
            ? new Mismatch(MismatchKind.Equality, variable, culprit)
            : null;
    }

    private Mismatch? Merge(TypeVariable from, TypeVariable into)
    {
        var overloads = from.Overloads == OverloadClasses.None || into.Overloads == OverloadClasses.None
            ? from.Overloads | into.Overloads
            : from.Overloads & into.Overloads;
        var isOverloaded = (from.Overloads | into.Overloads) != OverloadClasses.None;
        var needsEquality = from.NeedsEquality || into.NeedsEquality;
        if (isOverloaded && (overloads == OverloadClasses.None || (from.Row ?? into.Row) is not null))
        {
            return new Mismatch(MismatchKind.Clash, from, into);
        }

        if (needsEquality && overloads == OverloadClasses.Real)
        {
            return new Mismatch(MismatchKind.Equality, from, primitives.Real);
        }

        var level = Math.Min(from.Level, into.Level);
        if (from.Parts.Any(field => Levels.Lower(field, level, into) is null)
            || into.Parts.Any(field => Levels.Lower(field, level, from) is null))
        {
            return Levels.Escaping is { } name
                ? new Mismatch(MismatchKind.Escape, from, name)
                : new Mismatch(MismatchKind.Circular, from, into);
        }

        (into.Level, into.Overloads, from.Link) = (level, overloads, into);
        return MergeRows(from, into) ?? (needsEquality && EqualityTypes.Require(into) is { } culprit
            ? new Mismatch(MismatchKind.Equality, into, culprit)
            : null);
    }

    private Mismatch? MergeRows(TypeVariable from, TypeVariable into)
    {
        if (from.Row is null)
        {
            return null;
        }

        if (!(into.Row ??= new FlexibleRow()).ShareLabels(from.Row))
        {
            return new Mismatch(MismatchKind.Clash, from, into);
        }

        var fields = into.Row.Fields;
        foreach (var (label, field) in from.Row.Fields)
        {
            if (!fields.TryAdd(label, field) && Equate(field, fields[label]) is { } mismatch)
            {
                return mismatch;
            }
        }

        return null;
    }
}
