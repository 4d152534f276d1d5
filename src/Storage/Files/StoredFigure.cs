using System.Security.Cryptography;
using System.Text.Json;
using Google.Protobuf;
using MocapWeb.Domain;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Shapes;
using MocapWeb.Storage.Files.Messages;

namespace MocapWeb.Storage.Files;

/// <summary>The performer's body in a take's folder, with the key of what it was fitted to.</summary>
public sealed record StoredFigure(string Key, Figure Figure)
{
    internal const string FileName = "body.bin";

    private static readonly StoredFormat<StoredFigure> Format = new(
        "body", Write, new Dictionary<int, Func<BinaryReader, StoredFigure>> { [1] = reader => new(reader.ReadString(), FigureBytes.Read(reader)), [2] = Read });

    /// <summary>It changes with the options and the tracking, but not with an edit of the pose, nor from one server to another.</summary>
    public static string KeyOf(CaptureOptions options, Motion motion) => Convert.ToHexStringLower(
        SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(new { options, Heeded = motion.Views.Select(view => view.Track.Heeded) }))[..8]);

    /// <summary>Null if there is none of that key, or it is damaged.</summary>
    /// <exception cref="ConflictException">A newer release stored it.</exception>
    public static Figure? Read(TakeFolder folder, string? key) =>
        Format.LoadIfSound(folder.ResultPath(FileName)) is { } stored && stored.Key == key ? stored.Figure : null;

    public void Write(TakeFolder folder) => Format.Save(folder.ResultPath(FileName), this);

    private static void Write(BinaryWriter writer, StoredFigure stored)
    {
        using var bytes = new MemoryStream();
        FigureBytes.Write(new(bytes), stored.Figure);
        new BodyMessage { Key = stored.Key, Figure = ByteString.CopyFrom(bytes.ToArray()) }.WriteDelimitedTo(writer.BaseStream);
    }

    private static StoredFigure Read(BinaryReader reader)
    {
        var message = BodyMessage.Parser.ParseDelimitedFrom(reader.BaseStream);
        return new(message.Key, FigureBytes.Read(new(new MemoryStream(message.Figure.ToByteArray()))));
    }
}
