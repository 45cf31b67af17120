using Mono.Cecil;
using Mono.Cecil.Cil;

namespace RecModc.Tests.Cases;

public sealed class VerifierTests
{
    [SkippableFact]
    public void AcceptsAProgramAndRejectsItOnceAnIntegerIsUsedAsAnObject()
    {
        var isRequired = Environment.GetEnvironmentVariable("CI") == "true";
        Skip.IfNot(Verifier.IsInstalled || isRequired, Verifier.Missing);
        using var workspace = new Workspace();
        var good = workspace.Compile("val () = print \"hello\\n\"");

        // Both copies pass through Cecil, so the two instructions are all that differs.
        Verifier.Verify(Prefix(good, workspace.PathOf("Sound.dll"), OpCodes.Ldc_I4_1, OpCodes.Pop)).Succeeded();
        var bad = Verifier.Verify(Prefix(good, workspace.PathOf("Unsound.dll"), OpCodes.Ldc_I4_1, OpCodes.Throw));

        Assert.NotEqual(0, bad.Status);
        Assert.Contains("::Main(", bad.Output + bad.Error);
    }

    private static string Prefix(string program, string copy, params OpCode[] codes)
    {
        using var module = ModuleDefinition.ReadModule(program);
        foreach (var (index, code) in codes.Index())
        {
            module.EntryPoint.Body.Instructions.Insert(index, Instruction.Create(code));
        }

        module.Write(copy);
        return copy;
    }
}
