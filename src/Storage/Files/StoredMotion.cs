using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Storage.Motions;

namespace MocapWeb.Storage.Files;

/// <summary>Holds the tracks that it was solved from, so that every export comes from this one file.</summary>
internal static class StoredMotion
{
    public static StoredFormat<Solution> Format { get; } = new("MocapWeb motion", version: 3, Write, reader =>
        new(reader.ReadInt32(), reader.ReadInt32(), Read(reader)));

    private static void Write(BinaryWriter writer, Solution solution)
    {
        writer.Write(solution.Capture);
        writer.Write(solution.Revision);
        Write(writer, solution.Motion);
    }

    private static void Write(BinaryWriter writer, Motion motion)
    {
        writer.WriteList(motion.Times, writer.Write);
        writer.WriteList(motion.Skeleton.Offsets, writer.WriteVec3);
        writer.WriteList(motion.Skeleton.Tips, tip =>
        {
            writer.Write((byte)tip.Key);
            writer.WriteVec3(tip.Value);
        });
        writer.WriteList(motion.Poses, pose =>
        {
            writer.WriteVec3(pose.HipsPosition);
            writer.WriteList(pose.Rotations, writer.WriteQuat);
        });
        writer.WriteList(motion.Observed, writer.Write);
        writer.WriteList(motion.Views, view => Write(writer, view));
        writer.Write(motion.HeightMetres);
        writer.Write((byte)motion.HeightSource);
        writer.WriteList(motion.Warnings, writer.Write);
        writer.Write(motion.Workings is not null);
        motion.Workings?.Write(writer.BaseStream);
    }

    private static Motion Read(BinaryReader reader)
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

    private static void Write(BinaryWriter writer, MotionView view)
    {
        StoredTrack.Write(writer, view.Track);
        writer.WriteList(view.Cameras, camera =>
        {
            writer.Write(camera.Width);
            writer.Write(camera.Height);
            writer.Write(camera.FocalPixels);
            writer.WriteQuat(camera.CameraFromWorld.Rotation);
            writer.WriteVec3(camera.CameraFromWorld.Translation);
        });
        writer.Write((byte)view.FocalSource);
        writer.Write(view.OffsetSeconds);
        writer.Write(view.Index);
        writer.WriteList(view.VideoTimes, writer.Write);
        writer.Write((byte)view.OffsetSource);

        // A view has one lens throughout.
        writer.WriteList<double>(
            view.Cameras[0].Optics is { } lens ? [lens.CentreX, lens.CentreY, lens.Aspect, lens.K1, lens.K2, lens.K3, lens.P1, lens.P2] : [], writer.Write);
    }

    private static MotionView ReadView(BinaryReader reader)
    {
        var view = new MotionView(
            StoredTrack.Read(reader),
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
