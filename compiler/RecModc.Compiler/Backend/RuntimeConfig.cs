namespace RecModc.Backend;

/// <summary>The settings under which a compiled program runs. docs/backend.md has the reason for each.</summary>
internal static class RuntimeConfig
{
    /// <param name="isOpen">It calls units, and only a profile lets the JIT inline those calls.</param>
    public static string Text(bool isOpen) => $$"""
        {
          "runtimeOptions": {
            "tfm": "net10.0",
            "rollForward": "Major",
            "framework": {
              "name": "Microsoft.NETCore.App",
              "version": "10.0.0"
            },
            "configProperties": {
              "System.GC.Concurrent": false,
              "System.GC.Gen0MaxBudget": 117440512,
              "System.GC.HeapHardLimitPercent": 75,
              "System.GC.LOHThreshold": 4000000,
              "System.Globalization.Invariant": true,
              "System.Runtime.TieredCompilation.QuickJit": {{(isOpen ? "true" : "false")}},
              "System.Runtime.TieredCompilation.QuickJitForLoops": false,
              "System.Runtime.TieredPGO": {{(isOpen ? "true" : "false")}}
            }
          }
        }

        """;
}
