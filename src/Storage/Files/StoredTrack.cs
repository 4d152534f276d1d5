using System.Numerics;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Storage.Files;

internal static class StoredTrack
{
    public static StoredFormat<Track> Format { get; } = new("MocapWeb track", version: 1, Write, Read);

    public static void Write(BinaryWriter writer, Track track)
    {
        writer.Write(track.Width);
        writer.Write(track.Height);
        writer.WriteList(track.Times, writer.Write);
        writer.Write(track.FocalLengthMillimetres ?? double.NaN);
        writer.Write(Track.Keypoints.Count);
        for (var frame = 0; frame < track.FrameCount; frame++)
        {
            foreach (var sighting in track.Frame(frame))
            {
                Write(writer, sighting);
            }
        }

        writer.WriteList(track.Background ?? [], match => Write(writer, match));
        writer.Write(track.Heeded);
        writer.Write(track.WaitsFor ?? "");
        writer.WriteList(track.Warnings, writer.Write);
        writer.WriteList(track.Bystanders, bystander => Write(writer, bystander));
        writer.WriteList(track.Sound?.Strengths ?? [], writer.Write);
    }

    public static Track Read(BinaryReader reader)
    {
        var track = new Track(reader.ReadInt32(), reader.ReadInt32(), reader.ReadList(reader.ReadDouble))
        {
            FocalLengthMillimetres = reader.ReadDouble() is var focal && double.IsNaN(focal) ? null : focal,
        };
        var keypointCount = reader.ReadInt32();
        for (var frame = 0; frame < track.FrameCount; frame++)
        {
            foreach (ref var sighting in track.Frame(frame)[..keypointCount])
            {
                sighting = ReadSighting(reader);
            }
        }

        track.Background = reader.ReadList(() => ReadMatch(reader)) is [_, ..] background ? background : null;
        track.Heeded = reader.ReadString();
        track.WaitsFor = reader.ReadString() is [_, ..] need ? need : null;
        track.Warnings = reader.ReadList(reader.ReadString);
        track.Bystanders = reader.ReadList(() => Read(reader));
        track.Sound = reader.ReadList(reader.ReadSingle) is [_, ..] strengths ? new(strengths) : null;
        return track;
    }

    private static void Write(BinaryWriter writer, BackgroundMatch? match)
    {
        writer.Write7BitEncodedInt(match?.FramesBack ?? 0);
        if (match is not null)
        {
            writer.WriteList<float>([.. match.Points.SelectMany(point => new[] { point.X, point.Y, point.Z, point.W })], writer.Write);
            writer.Write(match.Agreement);
        }
    }

    private static BackgroundMatch? ReadMatch(BinaryReader reader) => reader.Read7BitEncodedInt() is > 0 and var framesBack
        ? new(framesBack, [.. reader.ReadList(reader.ReadSingle).Chunk(4).Select(values => new Vector4(values))], reader.ReadSingle())
        : null;

    private static void Write(BinaryWriter writer, Sighting sighting)
    {
        writer.Write(sighting.X);
        writer.Write(sighting.Y);
        writer.Write(sighting.Confidence);
        writer.Write(sighting.AboutHips.X);
        writer.Write(sighting.AboutHips.Y);
        writer.Write(sighting.AboutHips.Z);
        writer.Write(sighting.SpreadPixels);
    }

    private static Sighting ReadSighting(BinaryReader reader) => new(reader.ReadSingle(), reader.ReadSingle(), reader.ReadSingle())
    {
        AboutHips = new Vector3(reader.ReadSingle(), reader.ReadSingle(), reader.ReadSingle()),
        SpreadPixels = reader.ReadSingle(),
    };
}
