using System.Numerics;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Storage.Files.Released;

internal static class TrackVersion1
{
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

    private static BackgroundMatch? ReadMatch(BinaryReader reader) => reader.Read7BitEncodedInt() is > 0 and var framesBack
        ? new(framesBack, [.. reader.ReadList(reader.ReadSingle).Chunk(4).Select(values => new Vector4(values))], reader.ReadSingle())
        : null;

    private static Sighting ReadSighting(BinaryReader reader) => new(reader.ReadSingle(), reader.ReadSingle(), reader.ReadSingle())
    {
        AboutHips = new Vector3(reader.ReadSingle(), reader.ReadSingle(), reader.ReadSingle()),
        SpreadPixels = reader.ReadSingle(),
    };
}
