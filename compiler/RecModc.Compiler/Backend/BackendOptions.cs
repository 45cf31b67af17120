using Mono.Cecil;

namespace RecModc.Backend;

/// <summary>What kind of assembly to emit.</summary>
/// <param name="AssemblyName">The simple name; the files are this with <c>.dll</c> and <c>.pdb</c>.</param>
internal sealed record BackendOptions(string AssemblyName)
{
    /// <summary>The assembly has no entry point: its top level runs when <c>TopLevel.Run</c> is called.</summary>
    public bool IsLibrary { get; init; }

    /// <summary>
    /// Functions pass between this code and other assemblies' code, as in a unit or a dynamically linked program, so
    /// exceptions are thrown and nothing assumes one thread.
    /// </summary>
    public bool IsOpen { get; init; }

    /// <summary>Whether to run the optional passes.</summary>
    public bool Optimise { get; init; } = true;

    /// <summary>Whether to write a portable PDB.</summary>
    public bool Debug { get; init; }

    /// <summary>Whether a raise that no handler can catch ends the program on the spot.</summary>
    public bool AbortsWhenUncaught => !IsOpen && !IsLibrary && !Debug;

    /// <summary>Adds resources and classes to the finished module, before it is written.</summary>
    public Action<EmittedModule>? Extend { get; init; }
}

/// <summary>A module whose code is complete.</summary>
/// <param name="Module">The Cecil module.</param>
/// <param name="Imports">References to the framework and to the runtime library.</param>
/// <param name="Run">The public static method, without parameters or result, that runs the top level.</param>
internal sealed record EmittedModule(ModuleDefinition Module, Imports Imports, MethodDefinition Run);

/// <summary>The files of one assembly. Only a program needs the text of its <c>runtimeconfig.json</c>.</summary>
internal sealed record AssemblyImage(byte[] Assembly, byte[]? Pdb, string RuntimeConfig);
