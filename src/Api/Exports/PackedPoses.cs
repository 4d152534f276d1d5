using System.Text;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Api.Exports;

/// <summary>Poses as little-endian float32, which a page reads with no parsing. docs/api.md gives the layout.</summary>
internal static class PackedPoses
{
    public static byte[] Of(IEnumerable<Pose> poses)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        foreach (var pose in poses)
        {
            Write(writer, pose);
        }

        return bytes.ToArray();
    }

    public static void Write(Motion motion, Stream output)
    {
        using var writer = new BinaryWriter(output, Encoding.UTF8, leaveOpen: true);
        foreach (var offset in motion.Skeleton.Offsets.Concat(motion.Skeleton.Tips.OrderBy(tip => tip.Key).Select(tip => tip.Value)))
        {
            Write(writer, offset);
        }

        foreach (var (frame, pose) in motion.Poses.Index())
        {
            Write(writer, pose);
            foreach (var camera in motion.Views.Select(view => view.Cameras[frame]))
            {
                writer.Write((float)camera.FocalPixels);
                Write(writer, camera.CameraFromWorld.Rotation);
                Write(writer, camera.CameraFromWorld.Translation);
            }
        }
    }

    private static void Write(BinaryWriter writer, Pose pose)
    {
        Write(writer, pose.HipsPosition);
        foreach (var rotation in pose.Rotations)
        {
            Write(writer, rotation);
        }
    }

    private static void Write(BinaryWriter writer, Vec3 point)
    {
        writer.Write((float)point.X);
        writer.Write((float)point.Y);
        writer.Write((float)point.Z);
    }

    private static void Write(BinaryWriter writer, Quat rotation)
    {
        Write(writer, new Vec3(rotation.X, rotation.Y, rotation.Z));
        writer.Write((float)rotation.W);
    }
}
