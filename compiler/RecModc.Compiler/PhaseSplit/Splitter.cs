using System.Diagnostics;
using RecModc.Elaboration;
using RecModc.Elaboration.Typed;
using RecModc.Ir;
using RecModc.PhaseSplit.Matching;
using RecModc.Semantics;
using RecModc.Text;

namespace RecModc.PhaseSplit;

/// <summary>
/// Phase splitting: turns the typed tree into IR. A module's static part, its types, stays behind in the
/// environment; only its dynamic part is emitted, as plain bindings or as a flat record of slots.
/// </summary>
internal sealed partial class Splitter
{
    private readonly FrontEndOptions options;
    private readonly Primitives primitives;
    private readonly Literals literals;
    private readonly Dictionary<Variable, Atom> variables = [];
    private readonly HashSet<Variable> polymorphic = [];

    private Splitter(FrontEndOptions options, Primitives primitives, DiagnosticBag diagnostics)
    {
        (this.options, this.primitives, Diagnostics) = (options, primitives, diagnostics);
        Types = new TypeKeys(options.UnitName, primitives);
        literals = new Literals(Types, diagnostics);
    }

    public IrBuilder Builder { get; } = new();

    public TypeKeys Types { get; }

    public DiagnosticBag Diagnostics { get; }

    public static IrProgram Split(
        IReadOnlyList<TypedDeclaration> program,
        IEnumerable<Component> exports,
        FrontEndOptions options,
        Primitives primitives,
        DiagnosticBag diagnostics)
    {
        var splitter = new Splitter(options, primitives, diagnostics);
        splitter.Emit(program, isModuleLevel: true);
        foreach (var component in exports)
        {
            splitter.Builder.Bind(new Export(component.Key, splitter.SlotOf(component.Access!)));
        }

        return new IrProgram([.. splitter.importStatements, .. splitter.Builder.Statements]);
    }

    public Var NewVariable(Variable variable) => new(variable.Name, Types.ScalarOf(variable.Type));

    public void Define(Variable variable, Atom value) => variables[variable] = value;

    private void Emit(IReadOnlyList<TypedDeclaration> declarations, bool isModuleLevel)
    {
        foreach (var declaration in declarations)
        {
            switch (declaration)
            {
                case ValueDeclaration value:
                    Generalised(value.Generic, value.Variables, () => Emit(value, isModuleLevel));
                    break;
                case FunctionsDeclaration functions:
                    Generalised(
                        functions.Generic, [.. functions.Members.Select(m => m.Variable)], () => Emit(functions));
                    break;
                case ExceptionDeclaration(var tag, var original, var span):
                    Provide(tag, original is null
                        ? Builder.Bind(
                            new PrimitiveCall(Primitive.ExceptionTagNew, new StringConstant(tag.Name)), name: tag.Name)
                        : Read(original, span));
                    break;
                case FunctorDeclaration functor:
                    Provide(functor.Variable, Functor(functor.Variable, functor.Input, functor.Types, () =>
                    {
                        Emit(functor.Body, isModuleLevel: true);
                        return Pack(functor.Result);
                    }));
                    break;
                case ApplicationDeclaration application:
                    ApplyFunctor(application.Functor, application.Argument, application.Output, application.Span);
                    break;
                case UnpackDeclaration unpack:
                    Unpack(unpack.Output, ValueOf(unpack.Package));
                    break;
                case RecursiveDeclaration recursive:
                    Emit(recursive, isModuleLevel);
                    break;
                case MentionDeclaration mention:
                    Mention(mention.Module);
                    break;
                default:
                    throw new UnreachableException();
            }
        }
    }

    private void Provide(Variable variable, Atom value)
    {
        Define(variable, value);
        DefineSlots(new VariableAccess(variable));
    }

    private void Generalised(IReadOnlyList<TypeName> generic, IReadOnlyList<Variable> bound, Action emit)
    {
        if (generic.Count == 0 || bound.Count == 0)
        {
            emit();
        }
        else
        {
            var body = Builder.Block(() =>
            {
                emit();
                return new Values();
            });
            var exports =
                bound.Select(v => new GenericExport(new Var(v.Name), variables[v], Types.KeyOf(v.Type))).ToList();
            Builder.Statements.Add(new Generic([.. generic.Select(Types.HeadOf)], body.Statements, exports));
            foreach (var (variable, export) in bound.Zip(exports))
            {
                Define(variable, export.Outer);
                polymorphic.Add(variable);
            }
        }

        foreach (var variable in bound)
        {
            DefineSlots(new VariableAccess(variable));
        }
    }

    private void Emit(ValueDeclaration declaration, bool isModuleLevel)
    {
        var pattern = declaration.Match.Rules[0].Patterns[0];
        var whole = (pattern as BindingPattern)?.Variable;
        var operation = options.IsBasis && isModuleLevel && !declaration.Value.IsValue
            ? InOneStatement(declaration.Value)
            : Translate(declaration.Value, whole?.Name ?? "");
        var value = Builder.Bind(operation, whole is null ? null : Types.ScalarOf(whole.Type), whole?.Name ?? "");
        if (pattern is BindingPattern { Inner: AnyPattern })
        {
            Define(whole!, value);
            return;
        }

        // A pattern that tests anything binds its variables in a branch, which hands them out in a record.
        var (bound, outside, isInline) = (declaration.Variables, Builder.Statements, false);
        var results = Builder.Bind(MatchEmitter.Emit(
            this,
            [value],
            declaration.Match,
            _ => IrBuilder.Record(
                (isInline = Builder.Statements == outside) ? [] : [.. bound.Select(v => variables[v])]),
            () => Builder.RaiseBuiltin(BuiltinExceptions.Bind, declaration.Match.Span)));
        for (var i = 0; i < bound.Count && !isInline; i++)
        {
            Define(
                bound[i],
                Builder.Bind(new Select(results, i, bound.Count), Types.ScalarOf(bound[i].Type), bound[i].Name));
        }
    }

    /// <summary>
    /// A program takes from the Basis only the statements that it reaches, so a binding's effects must be in it.
    /// </summary>
    private Operation InOneStatement(TypedExpression expression)
    {
        var block = BlockOf(expression);
        return block.Statements.Count == 0 ? block.Result : new Joins([], block);
    }

    private void Emit(FunctionsDeclaration declaration)
    {
        foreach (var (variable, _) in declaration.Members)
        {
            Define(variable, new Var(variable.Name));
        }

        Builder.Statements.Add(
            new Functions(
                [.. declaration.Members.Select(m => FunctionOf((Var)variables[m.Variable], m.Function, []))]));
    }
}
