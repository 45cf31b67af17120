using System.Text;

namespace RecModc.Runtime.Library;

/// <summary>The arrays behind <c>Word8Array</c> and <c>CharArray</c>. The Basis has checked every range.</summary>
public static class ByteArrays
{
    /// <summary>No longer than a string, so that any array can become a vector.</summary>
    public static byte[] Allocate(long length) =>
        (ulong)length <= Strings.MaxSize ? new byte[length] : throw MlException.Size();

    public static void Copy(byte[] source, long start, long count, byte[] target, long index) =>
        source.AsSpan((int)start, (int)count).CopyTo(target.AsSpan((int)index));

    public static void CopyString(string source, long start, long count, byte[] target, long index) =>
        Encoding.Latin1.GetBytes(source.AsSpan((int)start, (int)count), target.AsSpan((int)index));

    public static string Extract(byte[] source, long start, long count) =>
        Encoding.Latin1.GetString(source, (int)start, (int)count);
}
