using System.Diagnostics;
using RecModc.Elaboration.Messages;
using RecModc.Semantics;
using RecModc.Syntax;
using RecModc.Text;

namespace RecModc.Elaboration;

// Signature expressions. Each gives new names, so that a constraint can simply define one of them.
internal sealed partial class Elaborator
{
    /// <summary>
    /// Inside a recursively dependent signature: the checks that must wait until its types are solved.
    /// </summary>
    private List<Action>? deferredChecks;

    /// <summary>Set when a datatype is replicated from a shallow variable, which has no constructors to give.</summary>
    private bool lacksConstructors;

    private Signature SignatureOf(SigExp sig) => sig switch
    {
        SpecsSig specs => SignatureOf(specs),
        NamedSig named => Instantiate(FindSignature(named.Name)),
        WhereTypeSig where => SignatureOf(where),
        RecSig recursive => SignatureOf(recursive),
        FunctorSig functor => SignatureOf(functor),
        _ => throw new UnreachableException(),
    };

    private Signature FindSignature(LongName name) =>
        Find(env => env.Signatures, name, "signature") ?? new Signature([], Env.Erroneous());

    private void CheckOnceSolved(Action check)
    {
        if (!isStatic)
        {
            deferredChecks?.Add(check);
            if (deferredChecks is null)
            {
                check();
            }
        }
    }

    private Signature SignatureOf(FunctorSig sig)
    {
        var parameter = ParameterOf(sig.Parameter);
        Signature result;
        using (Enter(EnvBinding(sig.Parameter.Name?.Text, parameter.Body), path: ""))
        {
            result = SignatureOf(sig.Result);
        }

        var functor = NewFunctor(sig.Parameter, parameter, result, defines: null, out var lifted);
        return new Signature(lifted, functor);
    }

    private Signature SignatureOf(WhereTypeSig sig)
    {
        var signature = SignatureOf(sig.Signature);
        var definition = FunctionOf(sig.Parameters, sig.Definition);
        if (!RequireKind(signature.Body, ModuleKind.Structure, sig.Signature.Span)
            || FlexibleName((Env)signature.Body, signature.Names, sig.Type, "`where type` cannot define")
                is not { } name)
        {
            return signature;
        }

        if (name.Arity != definition.Parameters.Length)
        {
            Error(
                DiagnosticCode.SignatureMismatch,
                sig.Type.Span,
                $"the type `{sig.Type}` takes {Wording.Count(name.Arity, "argument")}, "
                    + $"not {definition.Parameters.Length}");
            definition = TypeFunction.Error(name.Kind);
        }

        var needsEquality = name.Equality != Equality.Never;
        CheckOnceSolved(() =>
        {
            var fault = name.Role == TypeRole.Datatype && definition.Body.Head is not ErrorType
                    && definition.Renames(definition.Body.Head) is null ? "is a datatype, and this is not a type name"
                : needsEquality && !EqualityTypes.Admits(definition) ? "admits equality, and this type does not"
                : null;
            if (fault is not null)
            {
                Error(DiagnosticCode.SignatureMismatch, sig.Definition.Span, $"`{sig.Type}` {fault}");
            }
        });
        (name.Definition, name.Level) = (definition, Level);
        if (name.Role == TypeRole.Datatype)
        {
            var written = sig.Definition is ConstructorTy { Name: var path }
                ? scope.Find(env => env.Types, path.Qualifiers, path.Last)
                : null;
            name.IsUnconfirmed |= !DatatypeClaims.AllAgree((Env)signature.Body, definition, written);
        }

        return new Signature([.. signature.Names.Where(other => other != name)], signature.Body);
    }

    /// <summary>
    /// The abstract name that a constraint is about. Null after reporting that it is none of the signature's.
    /// </summary>
    private TypeName? FlexibleName(Env env, IEnumerable<TypeName> names, LongName path, string refusal)
    {
        var outer = scope;
        scope = new Scope(env);
        var type = FindType(path);
        scope = outer;
        if (type?.Function.AsName() is { } name && names.Contains(name))
        {
            return name;
        }

        if (type is not null && type.Function.Body.Head is not ErrorType)
        {
            Error(
                DiagnosticCode.SignatureMismatch,
                path.Span,
                $"{refusal} `{path}`, which the signature does not leave abstract",
                new Note($"it is already {new TypePrinter(null).Print(type.Function.Body.Head)}", type.Span));
        }

        return null;
    }

    private Signature SignatureOf(RecSig sig)
    {
        var (outerChecks, outerLack) = (deferredChecks, lacksConstructors);
        (deferredChecks, lacksConstructors) = (outerChecks ?? [], false);
        Signature forward;
        using (Under(sig.Self.Text == DerivedForms.Opened ? prefix : sig.Self.Text + "."))
        {
            forward = sig.Forward is null ? new ShallowForm(scope, prefix, ++Level).Of(sig) : SignatureOf(sig.Forward);
        }

        var signature = forward;
        if (RequireKind(forward.Body, ModuleKind.Structure, sig.Span))
        {
            signature = SolveSignature(sig, forward);

            // The first solution has the constructors that a replication through the variable was missing.
            if (lacksConstructors && sig.Forward is null)
            {
                signature = SolveSignature(sig, signature);
            }
        }

        var checks = outerChecks is null ? deferredChecks : [];
        (deferredChecks, lacksConstructors) = (outerChecks, outerLack || lacksConstructors);
        checks.ForEach(check => check());
        return signature;
    }

    private Signature SolveSignature(RecSig sig, Signature forward)
    {
        Signature signature;
        using (Enter(EnvBinding(sig.Self.Text, forward.Body)))
        {
            signature = SignatureOf(sig.Body);
        }

        Define(forward, forward.Names, signature.Body, sig.Span, allowsUndefined: false);
        Array.ForEach(forward.Names, name => name.Level = Level);
        EqualityTypes.Maximise([.. TypeLocator.Datatypes(signature)]);
        if (sig.Forward is not null)
        {
            CheckOnceSolved(() => MatchSolved(signature.Body, forward, sig.Span, "forward declaration"));
        }

        return signature;
    }
}
