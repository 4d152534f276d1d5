using System.Text.Json;
using MocapWeb.Vision.Silhouettes.Masks;
using OpenCvSharp;
using Size = System.Drawing.Size;

namespace MocapWeb.Vision.Silhouettes;

/// <summary>Writes every frame's silhouette for the page, as JSON polygons. The file appears whole or not at all.</summary>
internal sealed class OutlineFile : IDisposable
{
    public const string Name = "silhouettes.json";

    private const double TolerancePixels = 0.6;

    private readonly string path;
    private readonly FileStream stream;
    private readonly Utf8JsonWriter json;

    public OutlineFile(string path, Size size)
    {
        (this.path, stream) = (path, File.Create(Path.Join(Path.GetDirectoryName(path), $".{Guid.NewGuid():N}.partial")));
        json = new(stream);
        json.WriteStartObject();
        json.WriteNumber("version", 1);
        json.WriteNumber("width", size.Width);
        json.WriteNumber("height", size.Height);
        json.WriteStartArray("frames");
    }

    public void Add(Silhouette silhouette)
    {
        json.WriteStartArray();
        foreach (var contour in silhouette.Contours)
        {
            json.WriteStartArray();
            foreach (var point in Cv2.ApproxPolyDP(contour, TolerancePixels, closed: true))
            {
                json.WriteNumberValue(point.X);
                json.WriteNumberValue(point.Y);
            }

            json.WriteEndArray();
        }

        json.WriteEndArray();
        json.Flush();
    }

    public void Commit()
    {
        json.WriteEndArray();
        json.WriteEndObject();
        json.Flush();
        stream.Flush(flushToDisk: true);
        File.Move(stream.Name, path, overwrite: true);
    }

    public void Dispose()
    {
        json.Dispose();
        stream.Dispose();
        if (File.Exists(stream.Name))
        {
            File.Delete(stream.Name);
        }
    }
}
