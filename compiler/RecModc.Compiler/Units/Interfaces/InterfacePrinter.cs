using System.Text;
using RecModc.Semantics;
using RecModc.Syntax;

namespace RecModc.Units.Interfaces;

/// <summary>Writes a unit's environment as SML specifications.</summary>
internal sealed class InterfacePrinter
{
    private const int MaxTypeLength = 100_000;

    private readonly StringBuilder text = new();
    private readonly TypeHomes homes = new();

    public static string Print(string unit, Env env)
    {
        var (printer, top) = (new InterfacePrinter(), new SignatureBlock(env, null, null));
        printer.homes.Settle(top, type => type.Name.Origin?.Unit == unit && type.Name.IndexCount == 0);
        printer.WriteComponents(top, "");
        return printer.text.ToString();
    }

    private static IEnumerable<TypeFunction> TypesOf(TypeStructure type) =>
        (type.Constructors?.Values.Select(value => value.Scheme) ?? []).Append(type.Function);

    private static string ArgumentOf(ValueBinding constructor, TypePrinter printer) =>
        constructor.Scheme.Body is ArrowType arrow ? " of " + printer.Print(arrow.Parameter) : "";

    private void WriteComponents(SignatureBlock block, string indent)
    {
        var env = block.Env;
        foreach (var (name, (associativity, precedence)) in env.Fixities)
        {
            Line(indent, associativity == Associativity.Nonfix
                ? $"nonfix {name}"
                : $"infix{(associativity == Associativity.Left ? "" : "r")} {precedence} {name}");
        }

        // A type that mentions a substructure's types comes after it.
        var isLate = env.Types.ToLookup(type =>
            TypesOf(type.Value).SelectMany(function => FreeNames.Of(function)).Any(name => homes.IsBelow(name, block)));
        isLate[false].ToList().ForEach(type => WriteType(type.Key, type.Value, block, indent));
        WriteAll(env.Signatures, "signature {0} = ", (_, signature) => WriteSignature(signature, block, null, indent));
        WriteAll(env.Structures, "structure {0} : ", (name, _) => WriteBlock(block.Children[name], indent));
        isLate[true].ToList().ForEach(type => WriteType(type.Key, type.Value, block, indent));
        WriteAll(env.Functors, "functor {0} : ", (_, functor) => WriteFunctor(functor, block, indent));
        foreach (var (name, value) in env.Values.Where(entry => entry.Value.Status != ValueStatus.Constructor))
        {
            var printer = PrinterFor([value.Scheme], block);
            Line(indent, value.Status == ValueStatus.Exception
                ? $"exception {name}{ArgumentOf(value, printer)}"
                : $"val {name} : {printer.Print(value.Scheme.Body)}");
        }

        void WriteAll<T>(Dictionary<string, T> table, string head, Action<string, T> write)
        {
            foreach (var (name, module) in table)
            {
                text.Append(indent).Append(head.Replace("{0}", name, StringComparison.Ordinal));
                write(name, module);
                text.Append('\n');
            }
        }
    }

    private void WriteBlock(SignatureBlock block, string indent)
    {
        var start = text.Length;
        text.Append("sig\n");
        WriteComponents(block, indent + "  ");
        text.Append(indent).Append("end").Insert(start, block.IsRecursive ? $"rec ({block.Self}) " : "");
    }

    /// <param name="signature">The signature.</param>
    /// <param name="parent">Where it stands.</param>
    /// <param name="owner">The functor whose result it is, if any.</param>
    /// <param name="indent">The margin.</param>
    private void WriteSignature(Signature signature, SignatureBlock parent, Functor? owner, string indent) =>
        homes.Forget(WriteBinder(signature, parent, owner, label: null, indent));

    /// <summary>
    /// Gives the names that the signature introduces, which keep their homes until they are forgotten.
    /// </summary>
    private List<TypeName> WriteBinder(
        Signature signature, SignatureBlock parent, Functor? owner, string? label, string indent)
    {
        if (signature.Body is Functor functor)
        {
            WriteFunctor(functor, parent, indent);
            return [];
        }

        // An applicative functor introduces the names that are applied to its own parameter.
        var block = new SignatureBlock((Env)signature.Body, parent, label);
        var index = owner is { IsApplicative: true, Parameter.Names: [.., var last] } ? last : null;
        var settled = homes.Settle(block, type => type.Name.IndexCount == 0
            ? signature.Names.Contains(type.Name)
            : index is not null && FreeNames.Of(type.Arguments[type.Name.IndexCount - 1]).SequenceEqual([index]));
        WriteBlock(block, indent);
        return settled;
    }

    private void WriteFunctor(Functor functor, SignatureBlock parent, string indent)
    {
        var name = functor.ParameterName ?? "Parameter";
        text.Append(functor.IsApplicative ? "functor " : "functor (").Append(name).Append(" : ");
        var parameters = WriteBinder(functor.Parameter, parent, null, name, indent);
        text.Append(functor.IsApplicative ? "" : ")");
        text.Append(functor.Defines is null ? "" : " for " + string.Join('.', [name, .. functor.Defines]));
        text.Append(" -> ");
        WriteSignature(functor.Result, parent, functor, indent);
        homes.Forget(parameters);
    }

    private void WriteType(string label, TypeStructure type, SignatureBlock block, string indent)
    {
        var function = type.Function;
        var head = function.Renames(function.Body.Head)?.Name;
        if (head is not null && homes.Introduce(head, block, label))
        {
            var printer = PrinterFor(TypesOf(type), block);
            var left = printer.PrintHead(type.Constructors?.Values.First().Scheme ?? function, label);
            var alternatives = type.Constructors?.Select(entry => entry.Key + ArgumentOf(entry.Value, printer));
            Line(indent, alternatives is null
                ? $"{(head.Equality == Equality.Never ? "type" : "eqtype")} {left}"
                : $"datatype {left} = {string.Join(" | ", alternatives)}");
        }
        else
        {
            // Its definition is spelled without any abbreviation, which could be the component itself.
            var printer = PrinterFor([function], block, keepsAbbreviations: false);
            Line(indent, type.Constructors is not null && head is not null
                ? $"datatype {label} = datatype {printer.Spell(head)}"
                : $"type {printer.PrintHead(function, label)} = {printer.Print(function.Body.Head)}");
        }
    }

    private TypePrinter PrinterFor(
        IEnumerable<TypeFunction> types, SignatureBlock block, bool keepsAbbreviations = true)
    {
        var scope = block.Outwards.Reverse().Aggregate(default(Scope), (outer, inner) => new Scope(inner.Env, outer));
        var printer = new TypePrinter(scope, MaxTypeLength);
        foreach (var name in types.SelectMany(type => FreeNames.Of(type, listsDefined: true)))
        {
            // A cyclic abbreviation can only be written by its name.
            var isCyclic =
                name.Definition is not null && CycleFinder.Find([name], allowsRecursiveTypes: false) is not null;
            if (homes.Spell(name, block) is { } spelling)
            {
                printer.Call(name, spelling);
            }
            else if (name.Definition is not null && !isCyclic
                && (!keepsAbbreviations || name.Role != TypeRole.Abbreviation))
            {
                printer.AlwaysExpand(name);
            }
        }

        return printer;
    }

    private void Line(string indent, string line) => text.Append(indent).Append(line).Append('\n');
}
