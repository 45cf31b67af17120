using RecModc.Driver;

namespace RecModc.Fuzz;

/// <summary>Typechecks mutated test programs, or takes them through every pass, checking the IR. None is run.</summary>
internal sealed class ProgramTarget(string scratch, bool emits) : Target
{
    public override byte[] Mutate(byte[] input, byte[] other, Random random) =>
        Mutations.OfProgram(input, other, random);

    public override void Run(byte[] input)
    {
        var options = new CompilerOptions
        {
            Sources = [Path.Combine(scratch, "a.sml")],
            Output = Path.Combine(scratch, "a.dll"),
            RecTypes = input.AsSpan().IndexOf("--rectypes"u8) >= 0,
            SuccessorMl = input.AsSpan().IndexOf("--successor-ml"u8) >= 0,
            CheckIr = true,
        };
        File.WriteAllBytes(options.Sources[0], input);
        _ = emits ? Compiler.Compile(options) : Compiler.Check(options);
    }
}
