using RecModc.Runtime.Library.Host;

namespace RecModc.Runtime.Library;

/// <summary>The Basis's entries to <see cref="OutputChannel"/>.</summary>
public static class ChannelWrites
{
    public static void Write(Value channel, string text) => Of(channel).Write(text);

    public static void WriteByte(Value channel, long character) => Of(channel).Write((char)character);

    public static void WriteAndFlush(Value channel, string text) => Of(channel).WriteAndFlush(text);

    public static void Flush(Value channel) => Of(channel).EmptyBuffer();

    public static bool IsUnbuffered(Value channel) => Of(channel).IsUnbuffered;

    private static OutputChannel Of(Value channel) => (OutputChannel)channel.Ref!;
}
