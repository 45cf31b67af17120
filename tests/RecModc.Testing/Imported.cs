namespace RecModc.Testing;

/// <summary>Methods for compiled ML to call.</summary>
public static class Imported
{
    public static string Greet(string name, int warmth) => $"{name} has {name.Length} letters{new string('!', warmth)}";

    internal static int Hidden() => 1;

    public static class Nested
    {
        public static float Half(float number) => number / 2;
    }
}
