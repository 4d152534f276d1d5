using System.Runtime.InteropServices;
using System.Text.Json;
using MocapWeb.Domain.ExemplarTracking;

namespace MocapWeb.Domain.Marking;

/// <summary>The feature cache's header: what is known of a whole video once its features have been extracted.</summary>
/// <param name="Footage">The options under which that was done.</param>
public sealed record ShapeSummary(FootageOptions Footage, int Width, int Height, bool CameraIsStill, SuggestedFrame[] Suggested);

/// <summary>
/// The keyframe tracker's feature cache: the costly part of its work, which no mark changes. It holds each frame's window, edge elements
/// and encoded picture, stays on disk, and is read a frame at a time.
/// <code>kind, version │ elements, picture │ … │ summary, times, windows, offsets │ where the summary starts</code>
/// </summary>
public sealed class ShapeFile : IDisposable
{
    public const string Name = "shapes.bin";

    internal const string Kind = "MocapWeb shapes";
    internal const int Version = 1;

    private readonly BinaryReader reader;
    private readonly long[] offsets;

    private ShapeFile(BinaryReader reader)
    {
        this.reader = reader;
        reader.BaseStream.Seek(-sizeof(long), SeekOrigin.End);
        reader.BaseStream.Position = reader.ReadInt64();
        Summary = JsonSerializer.Deserialize<ShapeSummary>(reader.ReadString(), JsonSerializerOptions.Web)!;
        (Times, Windows, offsets) = (ReadArray<double>(reader), ReadArray<FigureWindow>(reader), ReadArray<long>(reader));
    }

    public ShapeSummary Summary { get; }

    public IReadOnlyList<double> Times { get; }

    public IReadOnlyList<FigureWindow> Windows { get; }

    /// <summary>Null for a file that is missing or of another version.</summary>
    public static ShapeFile? Open(string path)
    {
        if (!File.Exists(path))
        {
            return null;
        }

        var reader = new BinaryReader(File.OpenRead(path));
        if (reader.ReadString() == Kind && reader.ReadInt32() == Version)
        {
            return new(reader);
        }

        reader.Dispose();
        return null;
    }

    /// <summary>The window's picture, as the tracker encoded it.</summary>
    internal byte[] PictureAt(int frame)
    {
        ShapeAt(frame);
        return ReadArray<byte>(reader);
    }

    public void Dispose() => reader.Dispose();

    internal EdgeElement[] ShapeAt(int frame)
    {
        reader.BaseStream.Position = offsets[frame];
        return ReadArray<EdgeElement>(reader);
    }

    internal static T[] ReadArray<T>(BinaryReader reader)
        where T : struct
    {
        var items = new T[reader.ReadInt32()];
        reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(items.AsSpan()));
        return items;
    }
}
