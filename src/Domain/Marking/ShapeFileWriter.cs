using System.Runtime.InteropServices;
using System.Text.Json;

namespace MocapWeb.Domain.Marking;

/// <summary>Writes a <see cref="ShapeFile"/> a frame at a time. It appears whole or not at all.</summary>
internal sealed class ShapeFileWriter : IDisposable
{
    private readonly string path;
    private readonly FileStream stream;
    private readonly BinaryWriter writer;
    private readonly List<double> times = [];
    private readonly List<FigureWindow> windows = [];
    private readonly List<long> offsets = [];

    public ShapeFileWriter(string path)
    {
        (this.path, stream) = (path, File.Create(Path.Join(Path.GetDirectoryName(path), $".{Guid.NewGuid():N}.partial")));
        writer = new(stream);
        writer.Write(ShapeFile.Kind);
        writer.Write(ShapeFile.Version);
    }

    public void Add(double seconds, FigureWindow window, EdgeElement[] shape, byte[] picture)
    {
        times.Add(seconds);
        windows.Add(window);
        offsets.Add(stream.Position);
        Write<EdgeElement>(shape);
        Write<byte>(picture);
    }

    /// <summary>Compares the shapes to suggest the frames to mark, and puts the file in its place.</summary>
    public void Finish(FootageOptions footage, int width, int height, bool cameraIsStill, CancellationToken cancellation)
    {
        var (end, reader) = (stream.Position, new BinaryReader(stream));
        var distances = new ShapeDistances(
            [.. Enumerable.Range(0, times.Count).Where(frame => windows[frame].ShowsFigure)],
            frame =>
            {
                stream.Position = offsets[frame];
                return ShapeFile.ReadArray<EdgeElement>(reader);
            },
            cancellation);
        stream.Position = end;
        writer.Write(JsonSerializer.Serialize(
            new ShapeSummary(footage, width, height, cameraIsStill, distances.Suggest(times)), JsonSerializerOptions.Web));
        Write<double>([.. times]);
        Write<FigureWindow>([.. windows]);
        Write<long>([.. offsets]);
        writer.Write(end);
        stream.Flush(flushToDisk: true);
        stream.Dispose();
        File.Move(stream.Name, path, overwrite: true);
    }

    public void Dispose()
    {
        File.Delete(stream.Name);
        stream.Dispose();
    }

    private void Write<T>(ReadOnlySpan<T> items)
        where T : struct
    {
        writer.Write(items.Length);
        writer.Write(MemoryMarshal.AsBytes(items));
    }
}
