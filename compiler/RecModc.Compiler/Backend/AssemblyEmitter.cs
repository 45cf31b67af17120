using RecModc.Ir;

namespace RecModc.Backend;

/// <summary>The back end's entry point.</summary>
internal static class AssemblyEmitter
{
    /// <summary>Compiles a program that has no <c>Import</c> or <c>Export</c> left. It consumes the IR.</summary>
    public static AssemblyImage Emit(IrProgram program, BackendOptions options) =>
        throw new NotImplementedException($"{options.AssemblyName}: {program.Statements.Count} statements");
}
