using System.Security.Cryptography;
using System.Text.Json;
using MocapWeb.Domain;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Shapes;

namespace MocapWeb.Storage.Files;

/// <summary>The performer's body in a take's folder, with the key of what it was fitted to.</summary>
public sealed record StoredFigure(string Key, Figure Figure)
{
    internal const string FileName = "body.bin";

    private static readonly StoredFormat<StoredFigure> Format = new(
        "MocapWeb body",
        version: 1,
        (writer, stored) =>
        {
            writer.Write(stored.Key);
            FigureBytes.Write(writer, stored.Figure);
        },
        reader => new(reader.ReadString(), FigureBytes.Read(reader)));

    /// <summary>It changes with the options and the tracking, but not with an edit of the pose, nor from one server to another.</summary>
    public static string KeyOf(CaptureOptions options, Motion motion) => Convert.ToHexStringLower(
        SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(new { options, Heeded = motion.Views.Select(view => view.Track.Heeded) }))[..8]);

    /// <summary>Null if there is none of that key that can be read.</summary>
    public static Figure? Read(TakeFolder folder, string? key)
    {
        try
        {
            return Format.Load(Path.Join(folder.Path, FileName)) is { } stored && stored.Key == key ? stored.Figure : null;
        }
        catch (Exception error) when (error is InvalidDataException or FormatException or IOException)
        {
            return null;
        }
    }

    public void Write(TakeFolder folder) => Format.Save(Path.Join(folder.Path, FileName), this);
}
