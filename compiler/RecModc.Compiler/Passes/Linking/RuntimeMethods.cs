using RecModc.Ir;
using RecModc.Runtime.Linking;
using static RecModc.Ir.ForeignType;

namespace RecModc.Passes.Linking;

/// <summary>The methods of the runtime library that linking adds calls of.</summary>
internal static class RuntimeMethods
{
    public const string AssemblyName = "RecModc.Runtime";

    private const ForeignType Text = ForeignType.String;
    private const ForeignType Nothing = ForeignType.Void;

    public static ForeignMethod RaiseUndefined { get; } =
        Of(nameof(Runtime.Linking.Definedness), nameof(Runtime.Linking.Definedness.Fail), Nothing, Text);

    public static ForeignMethod Export { get; } =
        Of(nameof(Registry), nameof(Registry.Export), Nothing, Text, Text, Value);

    public static ForeignMethod Import { get; } = Of(nameof(Registry), nameof(Registry.Import), Value, Text, Text);

    public static ForeignMethod IsShared { get; } =
        Of(nameof(Registry), nameof(Registry.IsShared), ForeignType.Boolean, Text);

    public static ForeignMethod Share { get; } = Of(nameof(Registry), nameof(Registry.Share), Nothing, Text, Value);

    public static ForeignMethod Shared { get; } = Of(nameof(Registry), nameof(Registry.Shared), Value, Text);

    public static ForeignMethod Provide { get; } =
        Of(nameof(UnitLoader), nameof(UnitLoader.Provide), Nothing, Text, Text, Text);

    public static ForeignMethod Require { get; } =
        Of(nameof(UnitLoader), nameof(UnitLoader.Require), Nothing, Text, Text, Text);

    public static ForeignMethod Initialise { get; } =
        Of(nameof(UnitLoader), nameof(UnitLoader.Initialise), Nothing, Text);

    private static ForeignMethod Of(string type, string name, ForeignType result, params ForeignType[] parameters) =>
        new(AssemblyName, $"{AssemblyName}.Linking.{type}", name, parameters, result);
}
