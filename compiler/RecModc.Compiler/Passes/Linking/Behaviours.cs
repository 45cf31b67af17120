using RecModc.Ir;

namespace RecModc.Passes.Linking;

/// <summary>What running some code may do, beyond computing a value from its operands.</summary>
[Flags]
internal enum Behaviour
{
    None = 0,

    /// <summary>Leaves early, with an exception that carries no function.</summary>
    Raises = 1,

    /// <summary>Makes something with an identity, or looks at something that can change.</summary>
    UsesState = 2,

    /// <summary>Puts a value where other code can find it.</summary>
    Stores = 4,

    ReadsSlot = 8,

    /// <summary>Anything at all: it may call, or hand on, any function that it can reach.</summary>
    Unknown = 16,
}

/// <summary>Finds the behaviour of code on demand, following calls of the functions that it can identify.</summary>
internal sealed class Behaviours
{
    private readonly Dictionary<Var, object> definitions = [];
    private readonly Dictionary<Var, Function?> functions = [];
    private readonly Dictionary<Function, Behaviour> calls = [];

    /// <param name="statements">The code whose functions it knows.</param>
    public Behaviours(List<Statement> statements) => new Indexer(definitions).Visit(statements);

    /// <summary>The behaviour of the statement itself: the functions that it defines do not run.</summary>
    public Behaviour Of(Statement statement)
    {
        var collector = new Collector(this);
        collector.Visit(statement);
        return collector.Found;
    }

    /// <summary>The function of which the atom is certainly a closure, if there is one.</summary>
    public Function? FunctionOf(Atom atom)
    {
        if (atom is not Var variable)
        {
            return null;
        }

        if (functions.TryAdd(variable, null))
        {
            functions[variable] = definitions.GetValueOrDefault(variable) switch
            {
                Function function => function,
                Atom inner => FunctionOf(inner),
                Let let => FunctionOf(let.Value),
                _ => null,
            };
        }

        return functions[variable];
    }

    private Function? FunctionOf(Operation operation) => operation switch
    {
        Values { Atoms: [var value] } => FunctionOf(value),
        Instantiate instantiate => FunctionOf(instantiate.Value),
        Call call when FunctionOf(call.Callee)?.Body.Result is Values { Atoms: [var value] } => FunctionOf(value),
        _ => null,
    };

    private Behaviour OfCalling(Atom callee)
    {
        if (FunctionOf(callee) is not { } function)
        {
            return Behaviour.Unknown;
        }

        // While the answer is being found, a recursive call is unknown.
        if (calls.TryAdd(function, Behaviour.Unknown))
        {
            var found = new Collector(this).Of(function.Body);
            calls[function] = (found & Behaviour.ReadsSlot) == 0 ? found : found | Behaviour.Unknown;
        }

        return calls[function];
    }

    private Behaviour OfItself(Operation operation) => operation switch
    {
        Call call => OfCalling(call.Callee),
        ForeignCall { Method.IsPure: true } => Behaviour.None,
        ForeignCall call when Array.TrueForAll(call.Method.Parameters, type => type != ForeignType.Value) =>
            Behaviour.UsesState | Behaviour.Raises,
        ForeignCall or Raise or Export => Behaviour.Unknown,
        PrimitiveCall call => Of(call),
        _ => Behaviour.None,
    };

    private static Behaviour Of(PrimitiveCall call)
    {
        var effects = call.GetEffects();
        var readsSlot = call.Primitive is Primitive.SlotRead or Primitive.SlotReadFunction;
        return ((effects & Effects.Leaves) == 0 ? Behaviour.None : Behaviour.Raises)
            | ((effects & ~Effects.Leaves) == 0 ? Behaviour.None : Behaviour.UsesState)
            | (call.Primitive is Primitive.RefSet or Primitive.ArraySet ? Behaviour.Stores : Behaviour.None)
            | (call.Primitive is Primitive.ArrayCopy or Primitive.VectorCopy ? Behaviour.Stores : Behaviour.None)
            | (readsSlot ? Behaviour.ReadsSlot : Behaviour.None);
    }

    private sealed class Indexer(Dictionary<Var, object> definitions) : IrWalker
    {
        public override void Visit(Statement statement)
        {
            switch (statement)
            {
                case Let { Variables: [var variable], Value: Values or Instantiate or Call }:
                    definitions[variable] = statement;
                    break;
                case Functions functions:
                    functions.Members.ForEach(function => definitions[function.Variable] = function);
                    break;
                case Generic generic:
                    generic.Exports.ForEach(export => definitions[export.Outer] = export.Inner);
                    break;
            }

            base.Visit(statement);
        }
    }

    private sealed class Collector(Behaviours behaviours) : IrWalker
    {
        public Behaviour Found { get; private set; }

        public Behaviour Of(Block block)
        {
            Visit(block);
            return Found;
        }

        public override void Visit(Function function)
        {
        }

        public override Operation Visit(Operation operation)
        {
            Found |= behaviours.OfItself(operation);
            return base.Visit(operation);
        }
    }
}
