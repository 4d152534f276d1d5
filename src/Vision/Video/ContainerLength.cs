using System.Buffers.Binary;
using System.Numerics;

namespace MocapWeb.Vision.Video;

/// <summary>
/// Refuses a file that is shorter than its container says. ffmpeg plays such a file up to the cut and reports success,
/// at best with a complaint at the very end.
/// </summary>
internal static class ContainerLength
{
    private static readonly byte[] AsfFileProperties = new Guid("8CABDCA1-A947-11CF-8EE4-00C00C205365").ToByteArray();

    public static void Check(string path)
    {
        using var file = Open(path);
        if (!file.CanSeek || file.Length == 0)
        {
            throw file.CanSeek ? VideoErrors.Empty() : VideoErrors.NotVideo();
        }

        var head = new byte[4096];
        file.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        var declaredBytes = head switch
        {
            [0x1A, 0x45, 0xDF, 0xA3, ..] => MatroskaBytes(head),
            [0x30, 0x26, 0xB2, 0x75, ..] => AsfBytes(head),
            _ when head.AsSpan(8).StartsWith("AVI "u8) => AviBytes(head),
            _ when head.AsSpan(4).StartsWith("ftyp"u8) => Mp4Bytes(file),
            _ => 0UL,
        };
        if (declaredBytes > (ulong)file.Length)
        {
            throw VideoErrors.CutShort();
        }
    }

    private static FileStream Open(string path)
    {
        try
        {
            return File.OpenRead(path);
        }
        catch (UnauthorizedAccessException error)
        {
            throw VideoErrors.Forbidden(error);
        }
    }

    /// <summary>
    /// The end of the last box of media or index; other boxes don't count, since phones append data of their own.
    /// A recording that was interrupted has no index at all, and so no end.
    /// </summary>
    private static ulong Mp4Bytes(FileStream file)
    {
        Span<byte> box = stackalloc byte[16];
        var (end, indexed) = (0UL, false);
        for (long start = 0; start + box.Length <= file.Length;)
        {
            file.Position = start;
            file.ReadExactly(box);
            long size = BinaryPrimitives.ReadUInt32BigEndian(box);
            size = size == 1 ? BinaryPrimitives.ReadInt64BigEndian(box[8..]) : size;
            if (size is < 8 or > long.MaxValue / 2)
            {
                break;
            }

            start += size;
            indexed |= box[4..].StartsWith("moov"u8) || box[4..].StartsWith("meta"u8);
            if (box[4..].StartsWith("mdat"u8) || box[4..].StartsWith("moov"u8) || box[4..].StartsWith("moof"u8))
            {
                end = (ulong)start;
            }
        }

        return indexed ? end : ulong.MaxValue;
    }

    /// <summary>The end of the segment, whose size is a variable-length integer: all ones in a live recording.</summary>
    private static ulong MatroskaBytes(ReadOnlySpan<byte> head)
    {
        var segment = head[..256].IndexOf((ReadOnlySpan<byte>)[0x18, 0x53, 0x80, 0x67]);
        var field = BinaryPrimitives.ReadUInt64BigEndian(head[(segment + 4)..]);
        var bytes = BitOperations.LeadingZeroCount(field) + 1;
        if (segment < 0 || bytes > 8)
        {
            return 0;
        }

        var unknown = (1UL << (7 * bytes)) - 1;
        var size = (field >> (64 - 8 * bytes)) & unknown;
        return size == unknown ? 0 : (ulong)(segment + 4 + bytes) + size;
    }

    private static ulong AviBytes(ReadOnlySpan<byte> head) =>
        BinaryPrimitives.ReadUInt32LittleEndian(head[4..]) is var size and not uint.MaxValue ? size : 0;

    /// <summary>The file's size, which follows the properties' own identifier and size and the file's identifier.</summary>
    private static ulong AsfBytes(ReadOnlySpan<byte> head) =>
        head[..^48].IndexOf(AsfFileProperties) is >= 0 and var start
            ? BinaryPrimitives.ReadUInt64LittleEndian(head[(start + 40)..])
            : 0;
}
