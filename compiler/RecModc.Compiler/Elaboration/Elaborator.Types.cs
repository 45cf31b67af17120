using System.Diagnostics;
using RecModc.Elaboration.Messages;
using RecModc.Semantics;
using RecModc.Syntax;
using RecModc.Text;

namespace RecModc.Elaboration;

// Type expressions, and the declarations of types.
internal sealed partial class Elaborator
{
    private MlType TypeOf(Ty ty) => ty switch
    {
        VariableTy variable => TypeOf(variable),
        TupleTy tuple => ProductType.Tuple([.. tuple.Items.Select(TypeOf)]),
        RecordTy record => ProductType.Record(
            [.. record.Rows.Select(row => row.Label.Text)], [.. record.Rows.Select(row => TypeOf(row.Value))]),
        ArrowTy arrow => new ArrowType(TypeOf(arrow.Parameter), TypeOf(arrow.Result)),
        ConstructorTy constructor => Applied(constructor, FindType(constructor.Name)),
        PackageTy package => PackageTypeOf(package.Signature),
        ProjectionTy projection => TypeOf(projection),
        _ => throw new UnreachableException(),
    };

    // A type variable in scope is kept among the types, under its name with the quote.
    private MlType TypeOf(VariableTy variable)
    {
        if (scope.Find(env => env.Types, variable.Name) is { } found)
        {
            return found.Function.Body;
        }

        Error(
            DiagnosticCode.Unbound,
            variable.Span,
            $"unbound type variable `{variable.Name}`",
            new Note("a type declaration must list its variables as parameters, as in `type 'a t = 'a list`"));
        return new ErrorType();
    }

    private MlType Applied(ConstructorTy ty, TypeStructure? type)
    {
        MlType[] arguments = [.. ty.Arguments.Select(TypeOf)];
        var arity = type?.Function.Parameters.Length;
        if (arity == arguments.Length)
        {
            return type!.Function.Apply(arguments);
        }

        if (type is { Function.Body: not ErrorType } && !Array.Exists(arguments, argument => argument is ErrorType))
        {
            Error(
                DiagnosticCode.TypeMismatch,
                ty.Span,
                $"the type `{ty.Name}` takes {Wording.Count(arity!.Value, "argument")}, "
                    + $"but is given {arguments.Length}",
                (arity, arguments.Length) is (1, 0) ? [new($"the argument comes first, as in `int {ty.Name}`")] : []);
        }

        return new ErrorType();
    }

    private PackageType PackageTypeOf(SigExp sig)
    {
        var level = Level;
        using var path = Under("");
        var signature = SignatureOf(sig);
        Level = level;
        return new PackageType(signature, Wording.Quote(sig.Span));
    }

    /// <summary>
    /// <c>t where X = m</c>. The module never runs, and inside a recursive signature only its types count.
    /// </summary>
    private MlType TypeOf(ProjectionTy projection)
    {
        var (level, wasStatic, outer) = (Level, isStatic, generation);
        (isStatic, generation) = (isStatic || deferredChecks is not null, new Generation(Place.Expression));
        var env = new Env();
        env.AddModule(
            projection.Variable.Text, Collect(() => ModuleOf(projection.Module, ModuleKind.Structure)).Result);
        (isStatic, generation) = (wasStatic, outer);
        TypeStructure? found;
        using (Enter(env))
        {
            found = FindType(projection.Type.Name);
        }

        return Leave(Applied(projection.Type, found), level, projection.Span, "module expression");
    }

    /// <summary>Returns to an outer level with a type, which must not mention what was declared since.</summary>
    private MlType Leave(MlType type, int level, Span span, string construct)
    {
        if (Level == level)
        {
            return type;
        }

        Level = level;
        if (unifier.Levels.Lower(type, level) is { } outside)
        {
            return outside;
        }

        Mismatches.ReportEscape(type, unifier.Levels.Escaping!.Name, span, construct);
        return new ErrorType();
    }

    private Restorer EnterTypeVariables(IEnumerable<TypeName> variables)
    {
        var env = new Env();
        foreach (var variable in variables)
        {
            env.Types[variable.Path] = new TypeStructure(TypeFunction.Constant(variable.Type));
        }

        return Enter(env);
    }

    private TypeFunction FunctionOf(IReadOnlyList<Name> parameters, Ty definition)
    {
        TypeName[] names = [.. parameters.Select(parameter => TypeName.Variable(parameter.Text))];
        using var inner = EnterTypeVariables(names);
        return new TypeFunction(names, TypeOf(definition));
    }

    private TypeName NewName(Name name, int arity, TypeRole role) =>
        new(prefix + name.Text, Kind.OfArity(arity), role) { Level = ++Level, Span = name.Span };

    /// <summary>An abbreviation has a name of its own, so that messages can show it.</summary>
    private TypeStructure Abbreviation(Name name, TypeFunction definition)
    {
        var abbreviation = NewName(name, definition.Parameters.Length, TypeRole.Abbreviation);
        abbreviation.Definition = AliasOf(AliasOf(definition)) ?? definition;
        return new TypeStructure(abbreviation.AsFunction(), Span: name.Span);

        // A chain of aliases is kept short, as every use would walk it.
        TypeFunction? AliasOf(TypeFunction? function) => definition.Parameters.Length == 0
            && function?.Body is NamedType { Arguments: [], Name: { Role: TypeRole.Abbreviation } alias }
                ? alias.Definition
                : null;
    }

    private Env Abbreviations(IReadOnlyList<TypeBinding> bindings)
    {
        var env = new Env();
        foreach (var binding in bindings)
        {
            env.Types[binding.Name.Text] =
                Abbreviation(binding.Name, FunctionOf(binding.Parameters, binding.Definition));
        }

        return env;
    }

    private TypeName[] NewDatatypeNames(DatatypeDec dec) =>
        [.. dec.Bindings.Select(binding => NewName(binding.Name, binding.Parameters.Count, TypeRole.Datatype))];

    /// <summary>The types and constructors of a datatype declaration or specification, under the given names.</summary>
    private Env Datatypes(DatatypeDec dec, TypeName[] names, out List<(TypeName Name, TypeStructure Type)> datatypes)
    {
        var env = new Env();
        foreach (var (binding, name) in dec.Bindings.Zip(names))
        {
            env.Types[binding.Name.Text] = new TypeStructure(name.AsFunction(), Span: binding.Name.Span);
        }

        foreach (var name in dec.WithTypes.Select(binding => binding.Name)
            .Where(name => env.Types.ContainsKey(name.Text)))
        {
            Error(
                DiagnosticCode.IllFormed,
                name.Span,
                $"`{name.Text}` is declared both as a datatype and with `withtype`");
        }

        using var inner = Enter(env);
        env.Add(Abbreviations(dec.WithTypes));
        datatypes = [];
        foreach (var (binding, name) in dec.Bindings.Zip(names))
        {
            var type = new TypeStructure(name.AsFunction(), Constructors(binding, name), binding.Name.Span);
            datatypes.Add((name, type));
            env.AddType(binding.Name.Text, type);
        }

        EqualityTypes.Maximise(datatypes);
        return env;
    }

    private Dictionary<string, ValueBinding> Constructors(DatatypeBinding binding, TypeName name)
    {
        TypeName[] parameters = [.. binding.Parameters.Select(parameter => TypeName.Variable(parameter.Text))];
        using var inner = EnterTypeVariables(parameters);
        var result = name.Apply(TypeFunction.Arguments(parameters));
        var family = Ir.DataFamily.Of(
            [.. binding.Constructors.Select(c => c.Name.Text)],
            [.. binding.Constructors.Select(c => c.Argument is not null)]);
        var tags = family.Constructors.DistinctBy(c => c.Name).ToDictionary(c => c.Name);
        var constructors = new Dictionary<string, ValueBinding>();
        foreach (var (label, argument) in binding.Constructors)
        {
            var scheme =
                new TypeFunction(parameters, argument is null ? result : new ArrowType(TypeOf(argument), result));
            constructors[label.Text] =
                new ValueBinding(scheme, ValueStatus.Constructor, new ConstructorAccess(tags[label.Text]), label.Span);
        }

        return constructors;
    }

    private void DeclareDatatypes(DatatypeDec dec)
    {
        scope.Env.Add(Datatypes(dec, Generate(dec, NewDatatypeNames(dec)), out var datatypes));
        staticDatatypes?.AddRange(datatypes);
    }

    private void DeclareAbstype(AbstypeDec dec, Target? target)
    {
        var inner = Datatypes(dec.Datatypes, Generate(dec, NewDatatypeNames(dec.Datatypes)), out var datatypes);
        Env body;
        using (Enter(inner))
        {
            body = Declarations(dec.Body, target);
        }

        foreach (var (label, type) in inner.Types)
        {
            scope.Env.Types[label] = type with { Constructors = null };
        }

        datatypes.ForEach(datatype => datatype.Name.Equality = Equality.Never);
        scope.Env.Add(body);
    }

    private TypeStructure Replicated(Name name, LongName original) =>
        (FindType(original) ?? new TypeStructure(TypeFunction.Error(Kind.Plain))) with { Span = name.Span };

    private void DeclareOverload(OverloadDec dec)
    {
        var structure = FindStructure(dec.Structure);
        if (RequireBasis(dec.Span, "_overload") && !structure.IsErroneous)
        {
            if (Enum.TryParse<OverloadClasses>(dec.Class.Text, ignoreCase: true, out var overloadClass)
                && structure.Types.GetValueOrDefault(dec.Class.Text)?.Function.AsName() is { } name)
            {
                var operators = new Env();
                foreach (var (label, value) in primitives.Env.Values)
                {
                    if (value.Access is OverloadedAccess { Classes: var classes } && classes.HasFlag(overloadClass)
                        && structure.Values.TryGetValue(label, out var own))
                    {
                        operators.Values[label] = own;
                    }
                }

                primitives.Overloads[name] = new Overload(overloadClass, dec.Bits, operators);
            }
            else
            {
                Error(DiagnosticCode.IllFormed, dec.Span, $"`{dec.Structure}` has no type name `{dec.Class.Text}`");
            }
        }
    }

    private bool RequireBasis(Span span, string construct)
    {
        if (!options.IsBasis)
        {
            Error(DiagnosticCode.Syntax, span, $"only the Basis Library may use `{construct}`");
        }

        return options.IsBasis;
    }
}
