namespace RecModc.Ir;

internal static class Binders
{
    /// <summary>The variables that a statement binds for those after it.</summary>
    public static Var[] BoundVariables(this Statement statement) => statement switch
    {
        Let let => let.Variables,
        Functions functions => [.. functions.Members.ConvertAll(function => function.Variable)],
        _ => [.. ((Generic)statement).Exports.ConvertAll(export => export.Outer)],
    };
}
