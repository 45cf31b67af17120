using RecModc.Semantics;
using RecModc.Syntax;

namespace RecModc.Elaboration;

/// <summary>
/// The signature of a recursively dependent signature's variable: the body's type components and their arities, all
/// abstract. It reports nothing, since the body is elaborated next.
/// </summary>
internal sealed class ShallowForm(Scope outer, string prefix, int level)
{
    private readonly List<TypeName> names = [];
    private bool guessedArity;

    public Signature Of(RecSig sig)
    {
        var env = new Env();
        Add(sig.Body, outer, env, prefix);
        if (guessedArity)
        {
            // A replication went through the variable, whose arities are known now.
            var self = new Env();
            self.Structures[sig.Self.Text] = env;
            var scope = outer.With(sig.Self.Text == DerivedForms.Opened ? env : self);
            names.Clear();
            Add(sig.Body, scope, env = new Env(), prefix);
        }

        return new Signature([.. names], env);
    }

    private void Add(SigExp sig, Scope scope, Env into, string path)
    {
        switch (sig)
        {
            case SpecsSig specs:
                foreach (var spec in specs.Specs)
                {
                    Add(spec, scope.With(into), into, path);
                }

                break;
            case NamedSig { Name: var name }:
                var named = scope.Find(env => env.Signatures, name.Qualifiers, name.Last);
                Add(named?.Body as Env ?? Env.Erroneous(), into, path);
                break;
            case WhereTypeSig where:
                Add(where.Signature, scope, into, path);
                break;
            case RecSig recursive:
                Add(recursive.Body, scope, into, path);
                break;
        }
    }

    private void Add(Env env, Env into, string path)
    {
        if (env.IsErroneous)
        {
            into.MarkErroneous();
        }

        foreach (var (label, type) in env.Types)
        {
            AddType(new Name(label, type.Span), type.Function.Parameters.Length, into, path);
        }

        foreach (var (label, inner) in env.Structures)
        {
            Add(inner, into.Structures[label] = new Env(), $"{path}{label}.");
        }
    }

    private void Add(Spec spec, Scope scope, Env into, string path)
    {
        IEnumerable<(Name, int)> types = spec switch
        {
            TypeSpec type => type.Descriptions.Select(d => (d.Name, d.Parameters.Count)),
            DatatypeSpec { Datatypes: var dec } => dec.Bindings.Select(b => (b.Name, b.Parameters.Count))
                .Concat(dec.WithTypes.Select(b => (b.Name, b.Parameters.Count))),
            ReplicationSpec replication => [(replication.Name, ArityOf(replication.Original, scope))],
            _ => [],
        };
        foreach (var (name, arity) in types)
        {
            AddType(name, arity, into, path);
        }

        var structures = (spec as RecursiveStructureSpec)?.Descriptions
            ?? (spec is ModuleSpec { Kind: ModuleKind.Structure } modules ? modules.Descriptions : []);
        foreach (var (name, sig) in structures)
        {
            var inner = new Env();
            Add(sig, scope, inner, $"{path}{name.Text}.");
            into.Structures[name.Text] = inner;
        }

        foreach (var sig in (spec as IncludeSpec)?.Signatures ?? [])
        {
            Add(sig, scope, into, path);
        }
    }

    private int ArityOf(LongName name, Scope scope)
    {
        var type = scope.Find(env => env.Types, name.Qualifiers, name.Last);
        guessedArity |= type is null;
        return type?.Function.Parameters.Length ?? 0;
    }

    private void AddType(Name label, int arity, Env into, string path)
    {
        var name = new TypeName(path + label.Text, Kind.OfArity(arity), TypeRole.Abstract)
        { Level = level, Span = label.Span };
        names.Add(name);
        into.Types[label.Text] = new TypeStructure(name.AsFunction(), Span: label.Span);
    }
}
