using System.Globalization;
using System.Text;

namespace RecModc.Semantics;

/// <summary>
/// Writes types as SML. One printer serves one message: within it, a variable keeps its letter and two different
/// names never print alike.
/// </summary>
/// <param name="scope">Where the text will be read, which decides how much of a name's path is needed.</param>
/// <param name="maxLength">About where a long type is cut short.</param>
internal sealed class TypePrinter(Scope? scope, int maxLength = 400)
{
    // The diagnostic renderer highlights the text between these.
    private const char MarkStart = '\uE000';
    private const char MarkEnd = '\uE001';

    private readonly Dictionary<object, string> spellings = [];
    private readonly Dictionary<string, object> owners = [];
    private readonly List<(string Spelling, TypeName Name)> namesakes = [];
    private readonly HashSet<TypeName> expanded = [];
    private readonly HashSet<NamedType> unfolding = new(SameApplication.Instance);
    private StringBuilder text = new();
    private int nextLetter;

    private enum Precedence
    {
        Arrow,
        Product,
        Atom,
    }

    /// <summary>The names that had to be told apart, with the spellings that they were given.</summary>
    public IReadOnlyList<(string Spelling, TypeName Name)> Namesakes => namesakes;

    /// <summary>Writes a type, marking the parts in which it differs from another.</summary>
    public string Print(MlType type, MlType? other = null)
    {
        var outer = text;
        text = new StringBuilder();
        Reserve(type, 0);
        Write(type, other, Precedence.Arrow);
        var result = text.ToString();
        text = outer;
        return result;
    }

    /// <summary>The left side of a type declaration: <c>('a, 'b) t</c>.</summary>
    public string PrintHead(TypeFunction function, string name)
    {
        Reserve(function.Body, 0);
        var parameters = function.Parameters.Select(Spell).ToArray();
        return parameters switch
        {
            [] => name,
            [var only] => $"{only} {name}",
            _ => $"({string.Join(", ", parameters)}) {name}",
        };
    }

    /// <summary>Fixes how a name is written from now on.</summary>
    public void Call(TypeName name, string spelling) => spellings[name] = spelling;

    /// <summary>Writes an abbreviation as what it stands for, even where its name is in scope.</summary>
    public void AlwaysExpand(TypeName name) => expanded.Add(name);

    public string Spell(TypeName name)
    {
        if (spellings.TryGetValue(name, out var known))
        {
            return known;
        }

        if (name.Role == TypeRole.Variable)
        {
            var isNamed = name.Path.TrimStart('\'').Length > 0 && !owners.ContainsKey(name.Path);
            return Claim(name, isNamed ? name.Path : NextVariable(name.Equality != Equality.Never));
        }

        var path = ShortestPath(name) ?? name.Path;
        var spelling = path;
        for (var count = 2; owners.TryGetValue(spelling, out var owner) && !AreEqual((TypeName)owner, name); count++)
        {
            if (count == 2 && !namesakes.Exists(entry => entry.Name == owner))
            {
                namesakes.Add((path, (TypeName)owner));
            }

            spelling = string.Create(CultureInfo.InvariantCulture, $"{path}/{count}");
        }

        if (spelling != path)
        {
            namesakes.Add((spelling, name));
        }

        return Claim(name, spelling);
    }

    private static bool AreEqual(TypeName left, TypeName right) =>
        left == right || (left.Kind.Parameters.Length == right.Kind.Parameters.Length
            && !TypeDifference.Exists(left.AsFunction(), right.AsFunction()));

    private string? ShortestPath(TypeName name)
    {
        var steps = name.Path.Split('.');
        for (var first = steps.Length - 1; first >= 0; first--)
        {
            if (scope?.Find(env => env.Types, steps[first..^1], steps[^1]) is { } found
                && found.Function.Parameters.Length == name.Kind.Parameters.Length
                && found.Function.Body is not ErrorType
                && !TypeDifference.Exists(found.Function, name.AsFunction()))
            {
                return string.Join('.', steps[first..]);
            }
        }

        return null;
    }

    /// <summary>
    /// An abbreviation that cannot be named where the text is read is replaced by what it stands for.
    /// </summary>
    private MlType Nameable(MlType type)
    {
        type = type.Resolved;
        while (type is NamedType { Name: { Definition: not null } name } named
            && (expanded.Contains(name) || (!spellings.ContainsKey(name) && ShortestPath(name) is null)))
        {
            type = named.Expand().Resolved;
        }

        return type;
    }

    private string Claim(object owner, string spelling)
    {
        owners.TryAdd(spelling, owner);
        return spellings[owner] = spelling;
    }

    /// <summary>The variables that the user named get their names before any other takes them.</summary>
    private void Reserve(MlType type, int depth)
    {
        type = type.Resolved;
        if (type is NamedType { Name: { Role: TypeRole.Variable, Path: not ("'" or "''") } name })
        {
            Spell(name);
        }

        foreach (var part in depth < 6 ? type.Parts : [])
        {
            Reserve(part, depth + 1);
        }
    }

    private string NextVariable(bool needsEquality)
    {
        while (true)
        {
            var (round, letter) = Math.DivRem(nextLetter++, 26);
            var stem = (char)('a' + letter) + (round == 0 ? "" : round.ToString(CultureInfo.InvariantCulture));
            if (!owners.ContainsKey("'" + stem) && !owners.ContainsKey("''" + stem))
            {
                return (needsEquality ? "''" : "'") + stem;
            }
        }
    }

    private void Write(MlType type, MlType? other, Precedence context)
    {
        // A cyclic type is unfolded once, and then written by its name.
        var written = type.Resolved as NamedType;
        var unfolds = written is null || unfolding.Add(written);
        WriteNameable(unfolds ? Nameable(type) : type.Resolved, other is null ? null : Nameable(other), context);
        if (unfolds && written is not null)
        {
            unfolding.Remove(written);
        }
    }

    private void WriteNameable(MlType type, MlType? other, Precedence context)
    {
        if (text.Length > maxLength)
        {
            text.Append("...");
            return;
        }

        if (other is not null && type is not NamedType && other is NamedType)
        {
            other = other.Head;
        }

        var isAligned = other is not null && TypeDifference.HaveSameShape(type, other);
        var isMarked = other is not null && !isAligned && TypeDifference.Exists(type, other);
        var precedence = type switch
        {
            ArrowType => Precedence.Arrow,
            ProductType { IsTuple: true, Fields.Length: > 0 } => Precedence.Product,
            _ => Precedence.Atom,
        };
        text.Append(precedence < context ? "(" : "").Append(isMarked ? MarkStart.ToString() : "");
        WriteParts(type, isAligned ? other!.Parts : null);
        text.Append(isMarked ? MarkEnd.ToString() : "").Append(precedence < context ? ")" : "");
    }

    private void WriteParts(MlType type, MlType[]? others)
    {
        switch (type)
        {
            case ArrowType arrow:
                Write(arrow.Parameter, others?[0], Precedence.Product);
                text.Append(" -> ");
                Write(arrow.Result, others?[1], Precedence.Arrow);
                break;
            case ProductType { Fields: [] }:
                text.Append("unit");
                break;
            case ProductType { IsTuple: true } tuple:
                WriteAll(tuple.Fields, others, " * ", Precedence.Atom);
                break;
            case ProductType record:
                text.Append('{');
                WriteAll(record.Fields, others, ", ", Precedence.Arrow, record.Labels);
                text.Append('}');
                break;
            case NamedType named:
                WriteNamed(named, others);
                break;
            case TypeVariable { Row: { } row }:
                text.Append('{');
                WriteAll(type.Parts, null, ", ", Precedence.Arrow, [.. row.Fields.Keys]);
                text.Append(row.Fields.Count == 0 ? "...}" : ", ...}");
                break;
            case TypeVariable { Overloads: not OverloadClasses.None and var classes }:
                var first = Enum.GetValues<OverloadClasses>().First(c => c != 0 && classes.HasFlag(c));
                text.Append(first.ToString().ToLowerInvariant());
                break;
            case TypeVariable variable:
                text.Append(spellings.GetValueOrDefault(type) ?? Claim(type, NextVariable(variable.NeedsEquality)));
                break;
            case TypeFunction function:
                Write(function.Body, others?[0], Precedence.Arrow);
                break;
            case PackageType package:
                text.Append('[').Append(package.Text).Append(']');
                break;
            default:
                text.Append('_');
                break;
        }
    }

    private void WriteNamed(NamedType type, MlType[]? others)
    {
        var indices = type.Name.IndexCount;
        if (type.Name.Arity == 1)
        {
            Write(type.Arguments[^1], others?[^1], Precedence.Atom);
            text.Append(' ');
        }
        else if (type.Name.Arity > 1)
        {
            text.Append('(');
            WriteAll(type.Arguments[indices..], others?[indices..], ", ", Precedence.Arrow);
            text.Append(") ");
        }

        // A type of an applicative functor is shown as F(int).t.
        var spelling = Spell(type.Name);
        var split = indices == 0 || spelling.IndexOf('.', StringComparison.Ordinal) is < 0
            ? 0
            : spelling.LastIndexOf('.');
        if (split > 0)
        {
            text.Append(spelling, 0, split).Append('(');
            WriteAll(type.Arguments[..indices], others?[..indices], ", ", Precedence.Arrow);
            text.Append(')');
        }

        text.Append(spelling, split, spelling.Length - split);
    }

    private void WriteAll(
        MlType[] types, MlType[]? others, string separator, Precedence context, string[]? labels = null)
    {
        for (var i = 0; i < types.Length; i++)
        {
            text.Append(i == 0 ? "" : separator);
            if (text.Length > maxLength)
            {
                text.Append("...");
                return;
            }

            text.Append(labels is null ? "" : labels[i] + " : ");
            Write(types[i], others?[i], context);
        }
    }
}
