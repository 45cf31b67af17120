using System.Diagnostics;
using RecModc.Semantics;
using RecModc.Syntax;
using RecModc.Text;

namespace RecModc.Elaboration;

// The specifications of a signature.
internal sealed partial class Elaborator
{
    private Signature SignatureOf(SpecsSig sig)
    {
        var (env, names) = (new Env(), new List<TypeName>());
        using var inner = Enter(env);
        foreach (var spec in sig.Specs)
        {
            Specify(spec, names);
        }

        // Sharing defines all but one name of each class.
        return new Signature([.. names.Where(name => name.Definition is null)], env);
    }

    private void Specify(Spec spec, List<TypeName> names)
    {
        var env = new Env();
        switch (spec)
        {
            case ValSpec values:
                foreach (var (name, type) in values.Descriptions)
                {
                    env.Values[name.Text] = new ValueBinding(SchemeOf(type), ValueStatus.Variable, null, name.Span);
                }

                break;
            case TypeSpec types:
                SpecifyTypes(types, env, names);
                break;
            case DatatypeSpec datatypes:
                var fresh = NewDatatypeNames(datatypes.Datatypes);
                names.AddRange(fresh);
                env = Datatypes(datatypes.Datatypes, fresh, out _);
                break;
            case ReplicationSpec replication:
                var original = Replicated(replication.Name, replication.Original);
                lacksConstructors |= deferredChecks is not null && original.Constructors is null;
                env.AddType(replication.Name.Text, original);
                break;
            case ExceptionSpec exceptions:
                foreach (var (name, argument) in exceptions.Descriptions)
                {
                    env.Values[name.Text] =
                        new ValueBinding(ExceptionScheme(argument), ValueStatus.Exception, null, name.Span);
                }

                break;
            case ModuleSpec modules:
                SpecifyModules(modules, env, names);
                break;
            case RecursiveStructureSpec recursive:
                Include(DerivedForms.Expand(spec.Span, recursive.Descriptions), names);
                break;
            case IncludeSpec include:
                include.Signatures.ToList().ForEach(sig => Include(sig, names));
                break;
            case SharingSpec { OfTypes: true } sharing:
                Share(sharing.Names, names);
                break;
            case SharingSpec sharing:
                ShareStructures(sharing, names);
                break;
            default:
                throw new UnreachableException();
        }

        AddSpecifications(env, spec.Span);
    }

    private void AddSpecifications(Env env, Span span)
    {
        RequireNew(e => e.Values, "value");
        RequireNew(e => e.Types, "type");
        RequireNew(e => e.Structures, "structure");
        RequireNew(e => e.Functors, "functor");
        scope.Env.Add(env);

        void RequireNew<T>(Func<Env, Dictionary<string, T>> table, string noun)
        {
            foreach (var name in table(env).Keys.Where(table(scope.Env).ContainsKey))
            {
                Error(DiagnosticCode.IllFormed, span, $"the {noun} `{name}` is specified twice");
            }
        }
    }

    private TypeFunction SchemeOf(Ty type) => FunctionOf(
        [.. TypeVariableFinder.In(type).DistinctBy(name => name.Text).Where(name => !IsInScope(name.Text))], type);

    private void SpecifyTypes(TypeSpec spec, Env env, List<TypeName> names)
    {
        // Definitions that are joined by `and` are a derived form of one after another.
        using var inner = Enter(env);
        foreach (var (parameters, label, definition) in spec.Descriptions)
        {
            if (definition is null)
            {
                var name = NewName(label, parameters.Count, TypeRole.Abstract);
                name.Equality = spec.IsEquality ? Equality.Structural : Equality.Never;
                names.Add(name);
                env.Types[label.Text] = new TypeStructure(name.AsFunction(), Span: label.Span);
            }
            else
            {
                env.Types[label.Text] = Abbreviation(label, FunctionOf(parameters, definition));
            }
        }
    }

    private void SpecifyModules(ModuleSpec spec, Env env, List<TypeName> names)
    {
        foreach (var (name, sig) in spec.Descriptions)
        {
            using var path = Under($"{prefix}{name.Text}.");
            var signature = SignatureOf(sig);
            names.AddRange(signature.Names);
            env.AddModule(
                name.Text, RequireKind(signature.Body, spec.Kind, sig.Span) ? signature.Body : Env.Erroneous());
        }
    }

    private void Include(SigExp sig, List<TypeName> names)
    {
        var signature = SignatureOf(sig);
        if (RequireKind(signature.Body, ModuleKind.Structure, sig.Span))
        {
            names.AddRange(signature.Names);
            AddSpecifications((Env)signature.Body, sig.Span);
        }
    }

    private void Share(IEnumerable<LongName> paths, List<TypeName> names)
    {
        TypeName? kept = null;
        foreach (var path in paths)
        {
            var name = FlexibleName(scope.Env, names, path, "`sharing` cannot constrain");
            if (name is null || kept is null || name == kept)
            {
                kept ??= name;
            }
            else if (name.Arity != kept.Arity)
            {
                Error(
                    DiagnosticCode.SignatureMismatch, path.Span, $"`{path}` cannot share with a type of another arity");
            }
            else
            {
                // The older name stays, so that no type mentions a younger one through the other.
                (kept, name) = name.Level < kept.Level ? (name, kept) : (kept, name);
                kept.Equality = kept.Equality == Equality.Never ? name.Equality : kept.Equality;
                name.Definition = kept.AsFunction();
                kept.IsUnconfirmed |= name.Role == TypeRole.Datatype && kept.Role == TypeRole.Datatype
                    && !DatatypeClaims.AllAgree(scope.Env, name.Definition);
                kept.Role = name.Role == TypeRole.Datatype ? name.Role : kept.Role;
                name.Role = TypeRole.Shared;
            }
        }
    }

    /// <summary>Shares each type that two of the structures have at one path.</summary>
    private void ShareStructures(SharingSpec spec, List<TypeName> names)
    {
        var (outer, first) = (scope, new Dictionary<string, LongName>());
        scope = new Scope(scope.Env);
        var structures = spec.Names.Select(name => (Steps(name), name.Span, FindStructure(name))).ToList();
        scope = outer;
        foreach (var (steps, span, env) in structures)
        {
            Walk(env, steps, "", span);
        }

        void Walk(Env env, string[] qualifiers, string relative, Span span)
        {
            foreach (var label in env.Types.Keys)
            {
                var path = new LongName(qualifiers, label, span);
                if (!first.TryAdd(relative + label, path))
                {
                    Share([first[relative + label], path], names);
                }
            }

            foreach (var (label, inner) in env.Structures)
            {
                Walk(inner, [.. qualifiers, label], $"{relative}{label}.", span);
            }
        }
    }
}
