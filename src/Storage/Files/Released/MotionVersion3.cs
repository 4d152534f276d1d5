using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Storage.Motions;

namespace MocapWeb.Storage.Files.Released;

internal static class MotionVersion3
{
    public static Solution Read(BinaryReader reader) => new(reader.ReadInt32(), reader.ReadInt32(), ReadMotion(reader));

    private static Motion ReadMotion(BinaryReader reader)
    {
        var motion = ReadResult(reader);
        return reader.ReadBoolean() ? motion with { Workings = Workings.Read(reader.BaseStream, motion.Times.Count, motion.Views.Count) } : motion;
    }

    private static Motion ReadResult(BinaryReader reader) => new()
    {
        Times = reader.ReadList(reader.ReadDouble),
        Skeleton = new Skeleton(
            reader.ReadList(reader.ReadVec3),
            reader.ReadList(() => ((Joint)reader.ReadByte(), reader.ReadVec3())).ToDictionary()),
        Poses = reader.ReadList(() => new Pose(reader.ReadVec3(), reader.ReadList(reader.ReadQuat))),
        Observed = reader.ReadList(reader.ReadBoolean),
        Views = reader.ReadList(() => ReadView(reader)),
        HeightMetres = reader.ReadDouble(),
        HeightSource = (Provenance)reader.ReadByte(),
        Warnings = reader.ReadList(reader.ReadString),
    };

    private static MotionView ReadView(BinaryReader reader)
    {
        var view = new MotionView(
            TrackVersion1.Read(reader),
            reader.ReadList(() => new Camera(reader.ReadInt32(), reader.ReadInt32(), reader.ReadDouble(), new Rigid(reader.ReadQuat(), reader.ReadVec3()))),
            (Provenance)reader.ReadByte(),
            reader.ReadDouble())
        {
            Index = reader.ReadInt32(),
            VideoTimes = reader.ReadList(reader.ReadDouble),
            OffsetSource = (OffsetSource)reader.ReadByte(),
        };
        var optics = reader.ReadList(reader.ReadDouble) is [var x, var y, var aspect, var k1, var k2, var k3, var p1, var p2]
            ? new Optics { CentreX = x, CentreY = y, Aspect = aspect, K1 = k1, K2 = k2, K3 = k3, P1 = p1, P2 = p2 }
            : null;
        return view with { Cameras = [.. view.Cameras.Select(camera => camera with { Optics = optics })] };
    }
}
