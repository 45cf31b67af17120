using System.Text;
using RecModc.Runtime.Library.Host;

namespace RecModc.Runtime.Library;

/// <summary>Opens, describes, positions and closes the channels under TextIO and BinIO.</summary>
public static class Channels
{
    private static long opened;

    public static Value StandardInput() => Value.OfObject(StandardStreams.Input);

    public static Value StandardOutput() => Value.OfObject(StandardStreams.Output);

    public static Value StandardError() => Value.OfObject(StandardStreams.Error);

    public static Value OpenString(string text) =>
        Value.OfObject(new InputChannel("<string>", new MemoryStream(Encoding.Latin1.GetBytes(text)), NextNumber()));

    public static Value OpenInput(string path, bool isText)
    {
        var file = Open(path, FileAccess.Read, truncates: false, out var error);
        return Value.OfObject(new InputChannel(path, Translated(file, isText), NextNumber()) { Error = error });
    }

    public static Value OpenOutput(string path, bool isText, bool appends)
    {
        var file = Open(path, FileAccess.Write, truncates: !appends, out var error);
        var appended = appends && file.CanSeek ? file : null;
        appended?.Seek(0, SeekOrigin.End);
        return Value.OfObject(
            new OutputChannel(path, Translated(file, isText), NextNumber()) { Error = error, AppendedFile = appended });
    }

    public static void Close(Value channel) => Of(channel).Close();

    public static bool HasFailed(Value channel) => Of(channel).Error != 0;

    public static int TakeError(Value channel)
    {
        var error = Of(channel).Error;
        Of(channel).Error = 0;
        return error;
    }

    public static void RequireOpen(Value channel)
    {
        if (IsClosed(channel))
        {
            throw MlException.SystemError(SystemErrors.Message(ErrorCodes.BadDescriptor), ErrorCodes.BadDescriptor);
        }
    }

    public static string Name(Value channel) => Of(channel).Name;

    public static long Number(Value channel) => Of(channel).Number;

    public static bool IsClosed(Value channel) => Of(channel).IsClosed;

    public static bool IsInput(Value channel) => channel.Ref is InputChannel;

    public static bool IsString(Value channel) => Of(channel).Device is MemoryStream;

    public static bool IsFile(Value channel) =>
        Of(channel).Device is CrLfStream text ? text.Outside.CanSeek : CanSeek(channel);

    public static bool IsTerminal(Value channel) => Of(channel).IsTerminal;

    public static bool IsReady(Value channel) => Of(channel).IsReady;

    public static bool CanSeek(Value channel) => Of(channel).Device.CanSeek;

    public static long Position(Value channel) => Of(channel).Attempt(() => Of(channel).Position);

    public static long EndPosition(Value channel) => Of(channel).Attempt(() => Of(channel).Device.Length);

    public static void Seek(Value channel, long position)
    {
        Of(channel).EmptyBuffer();
        Of(channel).Attempt(() => Of(channel).Device.Seek(position, SeekOrigin.Begin));
    }

    private static Channel Of(Value channel) => (Channel)channel.Ref!;

    private static long NextNumber() => 2 + Interlocked.Increment(ref opened);

    private static Stream Translated(Stream file, bool isText) =>
        isText && OperatingSystem.IsWindows() ? new CrLfStream(file) : file;

    private static Stream Open(string mlPath, FileAccess access, bool truncates, out int error)
    {
        try
        {
            var path = HostPaths.Decode(mlPath);

            // Create truncates even a file that it has just made, and ext4 then waits for the disk when that is closed.
            var mode = access == FileAccess.Read ? FileMode.Open
                : truncates && Path.Exists(path) ? FileMode.Create
                : FileMode.OpenOrCreate;
            error = Directory.Exists(path) ? ErrorCodes.IsDirectory : 0;
            return error != 0
                ? Stream.Null
                : new FileStream(path, mode, access, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        }
        catch (Exception exception) when (ErrorCodes.Of(exception) != 0)
        {
            error = ErrorCodes.Of(exception);
            return Stream.Null;
        }
    }
}
