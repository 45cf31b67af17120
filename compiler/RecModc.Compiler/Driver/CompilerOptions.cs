namespace RecModc.Driver;

/// <summary>How a program reaches the code of its units.</summary>
public enum LinkMode
{
    /// <summary>Their IR is copied into the program and specialised with it.</summary>
    Static,

    /// <summary>The program calls their own IL, so a unit can be rebuilt and swapped in.</summary>
    Dynamic,
}

/// <summary>What to compile, and how.</summary>
public sealed record CompilerOptions
{
    /// <summary>The <c>.sml</c>, <c>.sig</c>, <c>.fun</c> and <c>.mlb</c> files, in order.</summary>
    public IReadOnlyList<string> Sources { get; init; } = [];

    /// <summary>The assembly to write. By default it is named after the last source, in the current folder.</summary>
    public string? Output { get; init; }

    /// <summary>The units, and the .NET assemblies for <c>_import</c>, that the sources may use.</summary>
    public IReadOnlyList<string> References { get; init; } = [];

    /// <summary>Build a unit. This is implied when the sources declare only signatures and functors.</summary>
    public bool Unit { get; init; }

    public LinkMode Link { get; init; }

    /// <summary>Run the optional passes.</summary>
    public bool Optimise { get; init; } = true;

    /// <summary>Allow equi-recursive types.</summary>
    public bool RecTypes { get; init; }

    /// <summary>Make each definedness check that remains an error.</summary>
    public bool SafeRec { get; init; }

    /// <summary>Fill <see cref="CompilerResult.SlotUses"/>.</summary>
    public bool ExplainRec { get; init; }

    /// <summary>Keep even the definedness checks that are proved needless. It changes no verdict.</summary>
    public bool KeepChecks { get; init; }

    /// <summary>Accept Successor ML's extensions in every source.</summary>
    public bool SuccessorMl { get; init; }

    /// <summary>The path variables of <c>.mlb</c> files.</summary>
    public IReadOnlyDictionary<string, string> PathVariables { get; init; } = new Dictionary<string, string>();

    /// <summary>Write a portable PDB.</summary>
    public bool Debug { get; init; }

    /// <summary>Check the IR after every pass.</summary>
    public bool CheckIr { get; init; }

    /// <summary>The passes after which to print the IR into <see cref="CompilerResult.Dumps"/>.</summary>
    public IReadOnlyList<string> Dump { get; init; } = [];

    /// <summary>Render diagnostics with a terminal's colours.</summary>
    public bool Colour { get; init; }

    /// <summary>Called with each phase's name as it starts, on the compiler's own thread.</summary>
    public Action<string>? Progress { get; init; }

    /// <summary>The file that <see cref="Compiler.BuildBasis"/> wrote.</summary>
    public string BasisPath { get; init; } = Path.Combine(AppContext.BaseDirectory, "RecModc.Basis.unit");
}
