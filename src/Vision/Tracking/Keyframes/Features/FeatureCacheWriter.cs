using System.Runtime.InteropServices;
using System.Text.Json;
using MocapWeb.Domain;
using MocapWeb.Domain.ExemplarTracking;
using MocapWeb.Domain.Files;
using MocapWeb.Domain.Marking;

namespace MocapWeb.Vision.Tracking.Keyframes.Features;

/// <summary>Writes a <see cref="ShapeFile"/> a frame at a time. It appears whole or not at all.</summary>
internal sealed class FeatureCacheWriter : IDisposable
{
    private readonly StagedFile file;
    private readonly Stream stream;
    private readonly BinaryWriter writer;
    private readonly List<double> times = [];
    private readonly List<FigureWindow> windows = [];
    private readonly List<long> offsets = [];

    public FeatureCacheWriter(string path)
    {
        file = new(path);
        stream = file.Stream;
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
        var distances = new EdgeDistances(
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
        file.Commit();
    }

    public void Dispose() => file.Dispose();

    private void Write<T>(ReadOnlySpan<T> items)
        where T : struct
    {
        writer.Write(items.Length);
        writer.Write(MemoryMarshal.AsBytes(items));
    }
}
