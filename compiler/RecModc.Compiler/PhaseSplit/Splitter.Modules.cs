using RecModc.Elaboration.Typed;
using RecModc.Ir;
using RecModc.Semantics;
using RecModc.Text;

namespace RecModc.PhaseSplit;

// Modules as run-time values, and the cells of recursive structures. Passing a slot on never reads it.
internal sealed partial class Splitter
{
    /// <summary>The slots of each module value, or the closure of a functor.</summary>
    private readonly Dictionary<ModuleValue, Atom[]> moduleValues = [];
    private readonly Dictionary<ImportAccess, Var> imports = [];
    private readonly List<Statement> importStatements = [];

    /// <summary>The undefined slots of the recursive structures in hand, by the binding that each waits for.</summary>
    private readonly Dictionary<Access, List<WaitingSlot>> waiting = [];

    private Atom? ExistingSlot(Access access)
    {
        if (access is not ImportAccess import)
        {
            return access is SlotAccess slot ? moduleValues[slot.Owner][slot.Index] : null;
        }

        if (!imports.TryGetValue(import, out var variable))
        {
            imports[import] = variable = new Var(import.Name, IrType.Slot);
            importStatements.Add(new Let(variable, new Import(import.Unit, import.Name)));
        }

        return variable;
    }

    private Atom SlotOf(Access access) =>
        ExistingSlot(access) ?? Builder.Bind(new PrimitiveCall(Primitive.SlotOf, Read(access, default)), IrType.Slot);

    private Operation Pack(Module module) => module is Functor functor
        ? new Values(Read(functor.Access!, default, forwards: true))
        : IrBuilder.Record([.. ModuleValue.Flatten((Env)module).Select(component => SlotOf(component.Access!))]);

    private void Unpack(ModuleValue module, Atom value)
    {
        if (module.Components is Functor functor)
        {
            moduleValues[module] = [value];
            DefineSlots(functor.Access!);
            return;
        }

        var paths = module.Paths;
        BindSlots(
            module, [.. paths.Select((path, i) => Builder.Bind(new Select(value, i, paths.Count), IrType.Slot, path))]);
    }

    private void BindSlots(ModuleValue module, Atom[] slots)
    {
        moduleValues[module] = slots;
        for (var i = 0; i < slots.Length && waiting.Count > 0; i++)
        {
            DefineSlots(new SlotAccess(module, i));
        }
    }

    private Var Functor(Variable variable, ModuleValue input, TypeName[] types, Func<Operation> body)
    {
        var parameter = new Var("");
        var block = Builder.Block(() =>
        {
            Unpack(input, parameter);
            return body();
        });
        return Builder.Declare(
            new Function(new Var(variable.Name), [parameter], block, variable.Span)
            { FunctorTypes = [.. types.Select(Types.HeadOf)] });
    }

    private void ApplyFunctor(Access functor, Module argument, ModuleValue output, Span span) =>
        Unpack(output, Builder.Bind(new Call(Read(functor, span), Builder.Bind(Pack(argument))) { Span = span }));

    private Var Adapter(AdaptedAccess adapted, Span span) =>
        Functor(new Variable("", primitives.Unit, span), adapted.Input, adapted.Parameter.Names, () =>
        {
            ApplyFunctor(adapted.Original, adapted.Argument, adapted.Output, span);
            return Pack(adapted.Result);
        });

    private void Emit(RecursiveDeclaration recursive, bool isModuleLevel)
    {
        Atom[] slots = [.. recursive.Cell.Paths.Select(path => recursive.Prefix + path).Select(path => Builder.Bind(
            new PrimitiveCall(Primitive.SlotNew, new StringConstant(path)) { Span = recursive.Span },
            IrType.Slot,
            path))];
        BindSlots(recursive.Cell, slots);
        var providers = ModuleValue.Flatten(recursive.Providers).ConvertAll(component => component.Access!);
        foreach (var (slot, provider) in slots.Zip(providers))
        {
            var source = SourceOf(provider);
            waiting.TryAdd(source, []);
            waiting[source].Add(new WaitingSlot(slot, provider, Builder.Statements));
        }

        providers.OfType<ConstructorAccess>().ToList().ForEach(DefineSlots);
        Emit(recursive.Body, isModuleLevel);
        providers.ForEach(provider => DefineSlots(SourceOf(provider)));
    }

    /// <summary>The binding from which an access is derived.</summary>
    private static Access SourceOf(Access access) => access switch
    {
        ExceptionValueAccess exception => SourceOf(exception.Tag),
        AdaptedAccess adapted => SourceOf(adapted.Original),
        _ => access,
    };

    /// <summary>What was bound outside the recursion provides its slots when the body first names its module.</summary>
    private void Mention(Module module)
    {
        var accesses = waiting.Count == 0 ? []
            : module is Functor functor ? [functor.Access]
            : ModuleValue.Flatten((Env)module).ConvertAll(component => component.Access);
        foreach (var access in accesses.OfType<Access>())
        {
            DefineSlots(SourceOf(access));
        }
    }

    /// <summary>Defines the slots that wait for this binding, unless it stands in code that may never run.</summary>
    private void DefineSlots(Access source)
    {
        if (waiting.Count == 0 || !waiting.TryGetValue(source, out var slots))
        {
            return;
        }

        foreach (var (slot, provider, _) in slots.Where(slot => slot.Statements == Builder.Statements))
        {
            var span = (source as VariableAccess)?.Variable.Span ?? default;
            Builder.Bind(ExistingSlot(provider) is { } other
                ? new PrimitiveCall(Primitive.SlotLink, slot, other)
                : new PrimitiveCall(Primitive.SlotSet, slot, Read(provider, default)) { Span = span });
        }

        slots.RemoveAll(slot => slot.Statements == Builder.Statements);
        if (slots.Count == 0)
        {
            waiting.Remove(source);
        }
    }

    private sealed record WaitingSlot(Atom Slot, Access Provider, List<Statement> Statements);
}
