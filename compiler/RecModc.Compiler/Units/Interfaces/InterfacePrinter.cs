using System.Text;
using RecModc.Semantics;
using RecModc.Syntax;

namespace RecModc.Units.Interfaces;

/// <summary>Writes a unit's environment as SML specifications.</summary>
internal sealed class InterfacePrinter(string unit)
{
    private const int MaxTypeLength = 100_000;

    private readonly StringBuilder text = new();

    /// <summary>The names that have been specified; a later component with one of them is its alias.</summary>
    private readonly HashSet<TypeName> specified = [];

    public static string Print(string unit, Env env)
    {
        var printer = new InterfacePrinter(unit);
        printer.Write(env, new Scope(env), "");
        return printer.text.ToString();
    }

    private void Write(Env env, Scope scope, string indent)
    {
        foreach (var (name, fixity) in env.Fixities)
        {
            Line(indent, fixity.Associativity switch
            {
                Associativity.Nonfix => $"nonfix {name}",
                Associativity.Left => $"infix {fixity.Precedence} {name}",
                _ => $"infixr {fixity.Precedence} {name}",
            });
        }

        // A type that mentions a substructure's types comes after it.
        var own =
            env.Types.Where(type => IsHome(type.Key, type.Value, env)).Select(type => type.Value.Function.AsName());
        var known = specified.Concat(own).ToHashSet();
        var isLate =
            env.Types.ToLookup(type => MentionedBy(type.Value).Any(name => IsOwn(name) && !known.Contains(name)));
        isLate[false].ToList().ForEach(type => Write(type.Key, type.Value, scope, indent));
        WriteModules(env.Signatures.Select(entry => ($"signature {entry.Key} =", entry.Value.Body)));
        WriteModules(env.Structures.Select(entry => ($"structure {entry.Key} :", (Module)entry.Value)));
        isLate[true].ToList().ForEach(type => Write(type.Key, type.Value, scope, indent));
        WriteModules(env.Functors.Select(entry => ($"functor {entry.Key} :", (Module)entry.Value)));
        foreach (var (name, value) in env.Values.Where(entry => entry.Value.Status != ValueStatus.Constructor))
        {
            var printer = new TypePrinter(scope, MaxTypeLength);
            Line(indent, value.Status == ValueStatus.Exception
                ? $"exception {name}{ArgumentOf(value, printer)}"
                : $"val {name} : {printer.Print(value.Scheme.Body)}");
        }

        void WriteModules(IEnumerable<(string Head, Module Module)> modules)
        {
            foreach (var (head, module) in modules)
            {
                text.Append(indent).Append(head).Append(' ');
                Write(module, scope, indent);
                text.Append('\n');
            }
        }
    }

    /// <summary>Whether this is where the type was declared, and not an alias of a substructure's.</summary>
    private static bool IsHome(string label, TypeStructure type, Env env) =>
        type.Function.AsName()?.Path.Split('.') is not [.., var owner, var last]
        || !env.Structures.ContainsKey(owner)
        || (last != label && !env.Structures[owner].Types.ContainsKey(last));

    private static IEnumerable<TypeName> MentionedBy(TypeStructure type) =>
        (type.Constructors?.Values.Select(value => value.Scheme) ?? [])
            .Append(type.Function)
            .SelectMany(f => FreeNames.Of(f));

    private static string ArgumentOf(ValueBinding constructor, TypePrinter printer) =>
        constructor.Scheme.Body is ArrowType arrow ? " of " + printer.Print(arrow.Parameter) : "";

    private bool IsOwn(TypeName name) => name.Origin is null || name.Origin.Unit == unit;

    private void Write(Module module, Scope scope, string indent)
    {
        if (module is Env env)
        {
            text.Append("sig\n");
            Write(env, scope.With(env), indent + "  ");
            text.Append(indent).Append("end");
            return;
        }

        var functor = (Functor)module;
        var (name, bound) = (functor.ParameterName ?? "_", new Env());
        bound.AddModule(name, functor.Parameter.Body);
        text.Append("functor ").Append(functor.IsApplicative ? "" : "(").Append(name).Append(" : ");
        Write(functor.Parameter.Body, scope, indent);
        text.Append(functor.IsApplicative ? "" : ")");
        text.Append(functor.Defines is null ? "" : " for " + string.Join('.', [name, .. functor.Defines]))
            .Append(" -> ");
        Write(
            functor.Result.Body,
            scope.With(functor.ParameterName is null ? (Env)functor.Parameter.Body : bound),
            indent);
    }

    private void Write(string label, TypeStructure type, Scope scope, string indent)
    {
        var function = type.Function;
        var head = function.Renames(function.Body.Head)?.Name;
        if (head is not null && IsOwn(head) && specified.Add(head))
        {
            var printer = new TypePrinter(scope, MaxTypeLength);
            var first = type.Constructors?.Values.First().Scheme;
            var left = printer.PrintHead(first ?? function, label);
            Line(indent, type.Constructors is { } constructors
                ? $"datatype {left} = "
                    + string.Join(" | ", constructors.Select(c => c.Key + ArgumentOf(c.Value, printer)))
                : $"{(head.Equality == Equality.Never ? "type" : "eqtype")} {left}");
            return;
        }

        // The component must not be used to spell its own definition.
        var others = new Env().Add(scope.Env);
        others.Types.Remove(label);
        var outside = new TypePrinter(new Scope(others, scope.Parent), MaxTypeLength);
        var definition = function.Body is NamedType { Name.Definition: not null } own ? own.Expand() : function.Body;
        Line(indent, type.Constructors is not null && head is not null
            ? $"datatype {label} = datatype {outside.Spell(head)}"
            : $"type {outside.PrintHead(function, label)} = {outside.Print(definition)}");
    }

    private void Line(string indent, string line) => text.Append(indent).Append(line).Append('\n');
}
