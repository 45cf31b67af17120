using System.Diagnostics;
using RecModc.Elaboration.Typed;
using RecModc.Semantics;
using RecModc.Syntax;
using RecModc.Text;

namespace RecModc.Elaboration;

// Declarations of every kind. Each adds its bindings to the innermost environment.
internal sealed partial class Elaborator
{
    private readonly Stack<IReadOnlyList<Dec>> enclosing = new();

    private Env Declarations(IReadOnlyList<Dec> decs, Target? target)
    {
        var env = new Env();
        using var inner = Enter(env);
        DeclareAll(decs, target);
        return env;
    }

    private void DeclareAll(IReadOnlyList<Dec> decs, Target? target)
    {
        var first = Unresolved.Count;
        enclosing.Push(decs);
        foreach (var dec in decs)
        {
            // Overloading is resolved between module-level declarations. Core ones side by side count as one.
            var standsAlone = generation.Place != Place.Expression
                && dec is SemicolonDec or ModuleDec or RecursiveStructureDec or SignatureDec;
            ResolveUnknowns(standsAlone ? first : Unresolved.Count);
            Declare(dec, target);
            ResolveUnknowns(standsAlone ? first : Unresolved.Count);
        }

        enclosing.Pop();
    }

    private void Declare(Dec dec, Target? target)
    {
        var outer = Position;
        Position = dec.Span;
        switch (dec)
        {
            case SemicolonDec:
            case ValDec or FunDec or ExceptionDec or OverloadDec when isStatic:
                break;
            case ValDec values:
                DeclareValues(values);
                break;
            case FunDec functions:
                DeclareFunctions(functions);
                break;
            case TypeDec types:
                scope.Env.Add(Abbreviations(types.Bindings));
                break;
            case DatatypeDec datatypes:
                DeclareDatatypes(datatypes);
                break;
            case ReplicationDec replication:
                scope.Env.AddType(replication.Name.Text, Replicated(replication.Name, replication.Original));
                break;
            case AbstypeDec abstype:
                DeclareAbstype(abstype, target);
                break;
            case ExceptionDec exceptions:
                DeclareExceptions(exceptions);
                break;
            case LocalDec local:
                scope.Env.Add(Local(local, target));
                break;
            case OpenDec open:
                open.Structures.Select(name => Mention(FindStructure(name)))
                    .ToList()
                    .ForEach(env => scope.Env.Add(env));
                break;
            case FixityDec fixity:
                fixity.Names.ToList().ForEach(name => scope.Env.Fixities[name.Text] = fixity.Fixity);
                break;
            case ModuleDec modules:
                DeclareModules(modules, target);
                break;
            case RecursiveStructureDec recursive:
                scope.Env.Add((Env)ModuleOf(Expanded(recursive, DerivedForms.Expand), ModuleKind.Structure));
                break;
            case SignatureDec signatures:
                DeclareSignatures(signatures);
                break;
            case OverloadDec overload:
                DeclareOverload(overload);
                break;
            default:
                throw new UnreachableException();
        }

        Position = outer;
    }

    private Env Local(LocalDec local, Target? target)
    {
        using var inner = Enter(Declarations(local.Hidden, target: null));
        return Declarations(local.Visible, target);
    }

    private void DeclareExceptions(ExceptionDec dec)
    {
        var env = new Env();
        foreach (var (name, argument, originalName) in dec.Bindings)
        {
            var original = originalName is null ? null : FindValue(originalName);
            if (original is { Status: not ValueStatus.Exception, Scheme.Body: not ErrorType })
            {
                Error(DiagnosticCode.TypeMismatch, originalName!.Span, $"`{originalName}` is not an exception");
            }

            var scheme = originalName is null
                ? ExceptionScheme(argument)
                : original?.Scheme ?? TypeFunction.Error(Kind.Plain);
            var tag = new Variable(name.Text, scheme.Body, name.Span);
            output.Add(new ExceptionDeclaration(tag, original?.Access, originalName?.Span ?? name.Span));
            env.Values[name.Text] = BindingOf(tag, scheme) with { Status = ValueStatus.Exception };
        }

        scope.Env.Add(env);
    }

    private TypeFunction ExceptionScheme(Ty? argument) =>
        TypeFunction.Constant(argument is null ? primitives.Exn : new ArrowType(TypeOf(argument), primitives.Exn));

    private void DeclareModules(ModuleDec dec, Target? target)
    {
        var env = new Env();
        foreach (var (name, exp) in dec.Bindings)
        {
            using var path = Under($"{prefix}{name.Text}.");
            var module = ModuleOf(exp, dec.Kind, target?.Component(name.Text, dec.Kind));
            sizes.Check(module);
            if (RequireKind(module, dec.Kind, exp.Span))
            {
                env.AddModule(name.Text, module);
            }
            else
            {
                env.Structures[name.Text] = Env.Erroneous();
            }
        }

        scope.Env.Add(env);
    }

    private void DeclareSignatures(SignatureDec dec)
    {
        var env = new Env();
        using var path = Under("");
        foreach (var (name, sig) in dec.Bindings)
        {
            sizes.Check((env.Signatures[name.Text] = SignatureOf(sig)).Body);
        }

        scope.Env.Add(env);
    }
}
