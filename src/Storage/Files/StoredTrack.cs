using System.Numerics;
using Google.Protobuf;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Tracks;
using MocapWeb.Storage.Files.Messages;
using MocapWeb.Storage.Files.Released;
using static MocapWeb.Storage.Files.PackedFields;

namespace MocapWeb.Storage.Files;

internal static class StoredTrack
{
    public static StoredFormat<Track> Format { get; } = new(
        "track",
        (writer, track) => Write(writer.BaseStream, track),
        new Dictionary<int, Func<BinaryReader, Track>> { [1] = TrackVersion1.Read, [2] = reader => Read(reader.BaseStream) });

    public static void Write(Stream stream, Track track)
    {
        foreach (var each in track.Bystanders.Prepend(track))
        {
            ToMessage(each, bystanderCount: each == track ? track.Bystanders.Count : 0).WriteDelimitedTo(stream);
        }
    }

    public static Track Read(Stream stream)
    {
        var message = TrackMessage.Parser.ParseDelimitedFrom(stream);
        var (track, bystanders) = (ToTrack(message), new List<Track>());
        while (bystanders.Count < message.BystanderCount)
        {
            bystanders.Add(ToTrack(TrackMessage.Parser.ParseDelimitedFrom(stream)));
        }

        track.Bystanders = bystanders;
        return track;
    }

    private static TrackMessage ToMessage(Track track, int bystanderCount)
    {
        var count = track.FrameCount * Track.Keypoints.Count;
        var message = new TrackMessage
        {
            Width = track.Width,
            Height = track.Height,
            Times = { track.Times },
            KeypointCount = Track.Keypoints.Count,
            Points = { Capacity = 3 * count },
            Points3D = { Capacity = 3 * count },
            SpreadsPixels = { Capacity = count },
            Background = { (track.Background ?? []).Select(ToMessage) },
            InputHash = track.Heeded,
            Warnings = { track.Warnings },
            BystanderCount = bystanderCount,
            SoundOnsets = { track.Sound?.Strengths ?? [] },
        };
        if (track.FocalLengthMillimetres is { } focal)
        {
            message.FocalLengthMillimetres = focal;
        }

        if (track.WaitsFor is { } need)
        {
            message.WaitsFor = need;
        }

        for (var frame = 0; frame < track.FrameCount; frame++)
        {
            foreach (var point in track.Frame(frame))
            {
                message.Points.Add(point.X);
                message.Points.Add(point.Y);
                message.Points.Add(point.Confidence);
                message.Points3D.Add(point.AboutHips.X);
                message.Points3D.Add(point.AboutHips.Y);
                message.Points3D.Add(point.AboutHips.Z);
                message.SpreadsPixels.Add(point.SpreadPixels);
            }
        }

        return message;
    }

    private static BackgroundMessage ToMessage(BackgroundMatch? match) => match is null ? new() : new()
    {
        FramesBack = match.FramesBack,
        Points = { match.Points.SelectMany(point => new[] { point.X, point.Y, point.Z, point.W }) },
        Agreement = match.Agreement,
    };

    private static Track ToTrack(TrackMessage message)
    {
        var (points, lifted, count) = (message.Points, message.Points3D, (long)message.Times.Count * message.KeypointCount);
        Require(message is { Width: > 0, Height: > 0, KeypointCount: > 0 } && message.KeypointCount <= Track.Keypoints.Count
            && (points.Count, lifted.Count, message.SpreadsPixels.Count) == (3 * count, 3 * count, count)
            && (message.Background.Count == 0 || message.Background.Count == message.Times.Count));

        var track = new Track(message.Width, message.Height, message.Times.ToTimes())
        {
            FocalLengthMillimetres = message.HasFocalLengthMillimetres ? message.FocalLengthMillimetres : null,
            Background = message.Background.Count == 0 ? null : [.. message.Background.Select(ToMatch)],
            Heeded = message.InputHash,
            WaitsFor = message.HasWaitsFor ? message.WaitsFor : null,
            Warnings = [.. message.Warnings],
            Sound = message.SoundOnsets.Count == 0 ? null : new([.. message.SoundOnsets]),
        };
        for (int frame = 0, at = 0; frame < track.FrameCount; frame++)
        {
            foreach (ref var point in track.Frame(frame)[..message.KeypointCount])
            {
                point = new(points[3 * at], points[3 * at + 1], points[3 * at + 2])
                {
                    AboutHips = new(lifted[3 * at], lifted[3 * at + 1], lifted[3 * at + 2]),
                    SpreadPixels = message.SpreadsPixels[at++],
                };
            }
        }

        return track;
    }

    private static BackgroundMatch? ToMatch(BackgroundMessage message) => message.FramesBack > 0
        ? new(message.FramesBack, [.. message.Points.Chunk(4).Select(values => new Vector4(values))], message.Agreement)
        : null;
}
