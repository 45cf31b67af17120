namespace RecModc.Runtime.Linking;

/// <summary>The slow path of a definedness check.</summary>
public static class Definedness
{
    /// <summary>Raises <c>Rec.Undefined</c> for a slot.</summary>
    public static void Fail(string path) => throw MlException.Undefined(path);
}
