using System.Text;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Formats;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Tests.Formats;

/// <summary>A body whose hips travel 1 m/s along X and whose joints each tumble steadily about their own axis, through every gimbal lock.</summary>
internal static class SampleMotion
{
    public static double[] Steps(int count, double rate) => [.. Enumerable.Range(0, count).Select(frame => frame / rate)];

    public static Motion At(IReadOnlyList<double> times)
    {
        var random = new Random(1);
        Vec3 Any(double length) => new Vec3(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5).Normalised() * length;

        var leaves = Skeleton.Joints.Where(joint => Skeleton.Joints.All(other => Skeleton.ParentOf(other) != joint));
        var radiansPerSecond = Skeleton.Joints.Select(joint => joint == Joint.LeftLeg ? Vec3.UnitX * Math.PI : Any(4)).ToArray();
        var track = new Track(720, 1280, times);
        track[0, Keypoint.LeftHand] = new Sighting(310.5f, 622, 0.98f);
        var camera = new Camera(720, 1280, 920, new Rigid(new Quat(1, 0, 0, 0), new Vec3(0, 1.5, 4)));
        return new Motion
        {
            Times = times,
            Skeleton = new Skeleton([Vec3.Zero, .. Skeleton.Joints.Skip(1).Select(_ => Any(0.4))], leaves.ToDictionary(joint => joint, _ => Any(0.1))),
            Poses = [.. times.Select(time => new Pose(new Vec3(time, 0.9, -2), [.. radiansPerSecond.Select(rate => Quat.FromRotationVector(rate * time))]))],
            Observed = [.. times.Select(time => time == 0)],
            Views = [new MotionView(track, [.. times.Select(_ => camera)], Provenance.Metadata)],
            HeightMetres = 1.75,
            HeightSource = Provenance.Given,
            Warnings = ["The \"legs\" are hidden."],
        };
    }

    public static Vec3 ToPoint(this double[] xyz) => new(xyz[0], xyz[1], xyz[2]);

    public static string Export(this Motion motion, string extension, ExportOptions? options = null)
    {
        using var output = new MemoryStream();
        MotionFormat.Of(extension).Write(motion, output, options);
        return Encoding.UTF8.GetString(output.ToArray());
    }
}
