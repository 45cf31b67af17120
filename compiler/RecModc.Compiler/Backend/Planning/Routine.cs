using RecModc.Ir;
using RecModc.Passes.Representing;

namespace RecModc.Backend.Planning;

/// <summary>A function, or one piece of the top level, with what the back end decides about it.</summary>
internal sealed class Routine(Function function, Routine? parent)
{
    private readonly HashSet<Var> freeSet = [];

    public Function Function { get; } = function;

    /// <summary>The routine whose body declares this one. A piece of the top level has none.</summary>
    public Routine? Parent { get; } = parent;

    public Shape Shape => Shape.Of(Function.Variable);

    /// <summary>The variables of enclosing routines, globals aside, that it or a function within it names.</summary>
    public List<Var> Free { get; } = [];

    /// <summary>The number of its operations.</summary>
    public int Size { get; set; }

    /// <summary>It is used as a value, and not only called by name.</summary>
    public bool Escapes { get; set; }

    /// <summary>It is called by name, other than by its own tail calls.</summary>
    public bool IsCalled { get; set; }

    /// <summary>It calls itself by name in tail position.</summary>
    public bool Loops { get; set; }

    /// <summary>The free variables that it takes as further parameters.</summary>
    public List<Var> Lifted { get; set; } = [];

    /// <summary>The object that holds its free variables, if they are not lifted.</summary>
    public Closure? Closure { get; set; }

    /// <summary>The parameters of its static method.</summary>
    public Var[] StaticParameters =>
        Closure is null ? [.. Function.Parameters, .. Lifted] : [Closure.Variable, .. Function.Parameters];

    public bool AddFree(Var variable)
    {
        var isNew = freeSet.Add(variable);
        if (isNew)
        {
            Free.Add(variable);
        }

        return isNew;
    }
}

/// <summary>An object that holds free variables. It is the value of its owner, if that escapes.</summary>
/// <param name="owner">The routine whose variable stands for the object.</param>
internal sealed class Closure(Routine owner)
{
    public Routine Owner { get; } = owner;

    public Var Variable => Owner.Function.Variable;

    public List<Var> Captures { get; set; } = [];
}

/// <summary>How one variable is bound and used.</summary>
internal sealed class Binding(Routine owner, bool isGlobal)
{
    public Routine Owner { get; } = owner;

    public bool IsGlobal { get; } = isGlobal;

    /// <summary>The function that the variable names, if it names one.</summary>
    public Routine? Routine { get; set; }

    public int Uses { get; set; }

    /// <summary>How many of the uses call it, select a field of it, or read or write it as a ref.</summary>
    public int Accesses { get; set; }

    public bool IsOnlyAccessed => Accesses == Uses;

    public bool IsCalled { get; set; }

    public bool IsReadAsSlot { get; set; }

    /// <summary>The width of the record, if a field is selected.</summary>
    public int Width { get; set; }

    /// <summary>Some routine other than its owner uses it.</summary>
    public bool IsShared { get; set; }

    /// <summary>For a ref that is never allocated, the variables that hold its content.</summary>
    public Var[]? Content { get; set; }

    /// <summary>The constructors whose fields are read from it.</summary>
    public HashSet<Constructor>? Projected { get; set; }
}
