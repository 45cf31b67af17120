using CsCheck;

namespace RecModc.Tests.Generated;

/// <summary>
/// A substructure that reaches its siblings only through the forward declaration. It may close a cycle of types, or
/// use a type that a seal hides, so some knots are rejected.
/// </summary>
internal sealed record KnotPart(bool IsSealed, string Type, string Use)
{
    private const string Signature = "sig type t val make : int -> t val size : t -> int end";

    public static Gen<KnotPart> Any(int count) =>
        from isSealed in Gen.Bool
        from other in Gen.Int[0, count - 1].Select(index => $"X.S{index}")
        from type in Gen.OneOf(
            "type t = int fun make (n : int) = n",
            "type t = int fun make (n : int) = n + 1",
            $"type t = {other}.t list fun make (n : int) : t = if n = 0 then [] else [{other}.make (n - 1)]",
            $"type t = unit -> {other}.t fun make n : t = fn () => {other}.make n",
            $"datatype t = Stop | More of {other}.t fun make n = if n = 0 then Stop else More ({other}.make 0)")
        from use in Gen.Frequency((3, "0"), (3, $"{other}.size ({other}.make 1)"), (1, $"{other}.make 1 + 1"))
        select new KnotPart(isSealed, type, use);

    /// <summary>A program that defines the parts in this order.</summary>
    public static string Tie(KnotPart[] parts, IEnumerable<int> order)
    {
        var forward = parts.Select((_, index) => $"structure S{index} : {Signature}\n");
        var bodies = order.Select(index => $"structure S{index} {parts[index].Definition()}\n");
        return $"structure Knot = rec (X : sig\n{string.Concat(forward)}end) struct\n{string.Concat(bodies)}end\n"
            + "val () = print (Int.toString (Knot.S0.size (Knot.S0.make 2)))\n";
    }

    private string Definition() =>
        $"{(IsSealed ? $":> {Signature}" : "")} = struct {Type} fun size (_ : t) : int = {Use} end";
}
