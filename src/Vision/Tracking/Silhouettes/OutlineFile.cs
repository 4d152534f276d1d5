using System.Text.Json;
using MocapWeb.Domain.Files;
using MocapWeb.Vision.Tracking.Silhouettes.Masks;
using OpenCvSharp;
using Size = System.Drawing.Size;

namespace MocapWeb.Vision.Tracking.Silhouettes;

/// <summary>Writes every frame's silhouette for the page, as JSON polygons.</summary>
internal sealed class OutlineFile : IDisposable
{
    public const string Name = "silhouettes.json";

    private const double TolerancePixels = 0.6;

    private readonly StagedFile file;
    private readonly Utf8JsonWriter json;

    public OutlineFile(string path, Size size)
    {
        file = new(path);
        json = new(file.Stream);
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
        json.Dispose();
        file.Commit();
    }

    public void Dispose()
    {
        using (file)
        {
            json.Dispose();
        }
    }
}
