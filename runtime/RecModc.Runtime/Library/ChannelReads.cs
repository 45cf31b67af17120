using RecModc.Runtime.Library.Host;

namespace RecModc.Runtime.Library;

/// <summary>The Basis's entries to <see cref="InputChannel"/>.</summary>
public static class ChannelReads
{
    public static long Available(Value channel) => Of(channel).Available();

    public static long Peek(Value channel) => Of(channel).Peek();

    public static long ReadByte(Value channel) => Of(channel).ReadByte();

    public static string ReadSome(Value channel, long limit) => Of(channel).ReadSome(limit);

    public static string ReadMany(Value channel, long count) => Of(channel).ReadMany(count);

    public static string ReadAll(Value channel) => Of(channel).ReadMany(long.MaxValue);

    public static string ReadLine(Value channel) => Of(channel).ReadLine();

    private static InputChannel Of(Value channel) => (InputChannel)channel.Ref!;
}
