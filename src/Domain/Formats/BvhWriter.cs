using System.Globalization;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Formats;

/// <summary>
/// Blender replaces a joint's OFFSET with its position channels, while three.js adds the two. They agree
/// because only the root has position channels, and its OFFSET is zero.
/// </summary>
internal static class BvhWriter
{
    private const double CentimetresPerMetre = 100;

    /// <summary>One order for every joint, since many readers take the root's for all.</summary>
    private const string RotationChannels = "Zrotation Xrotation Yrotation";

    public static void Write(Motion motion, Stream output)
    {
        using var text = new StreamWriter(output, leaveOpen: true) { NewLine = "\n" };
        text.WriteLine("HIERARCHY");
        WriteJoint(text, motion.Skeleton, Joint.Hips, indent: "");

        var frames = FixedRateFrames.Of(motion);
        text.WriteLine("MOTION");
        text.WriteLine(FormattableString.Invariant($"Frames: {frames.Count}"));
        text.WriteLine(FormattableString.Invariant($"Frame Time: {frames.StepSeconds:F12}"));

        var angles = new EulerZxy[Skeleton.Joints.Count];
        foreach (var pose in frames.Poses)
        {
            text.Write(Centimetres(pose.HipsPosition));
            for (var joint = 0; joint < angles.Length; joint++)
            {
                var (z, x, y) = angles[joint] = angles[joint].Follow(pose.Rotations[joint]);
                text.Write($" {Number(z)} {Number(x)} {Number(y)}");
            }

            text.WriteLine();
        }
    }

    private static void WriteJoint(TextWriter text, Skeleton skeleton, Joint joint, string indent)
    {
        var isRoot = Skeleton.ParentOf(joint) is null;
        text.WriteLine($"{indent}{(isRoot ? "ROOT" : "JOINT")} {joint}");
        text.WriteLine($"{indent}{{");
        text.WriteLine($"{indent}\tOFFSET {Centimetres(skeleton.Offsets[(int)joint])}");
        text.WriteLine($"{indent}\tCHANNELS {(isRoot ? "6 Xposition Yposition Zposition" : "3")} {RotationChannels}");
        foreach (var child in Skeleton.Joints.Where(other => Skeleton.ParentOf(other) == joint))
        {
            WriteJoint(text, skeleton, child, indent + "\t");
        }

        if (skeleton.Tips.TryGetValue(joint, out var tip))
        {
            text.WriteLine($"{indent}\tEnd Site");
            text.WriteLine($"{indent}\t{{");
            text.WriteLine($"{indent}\t\tOFFSET {Centimetres(tip)}");
            text.WriteLine($"{indent}\t}}");
        }

        text.WriteLine($"{indent}}}");
    }

    private static string Centimetres(Vec3 metres)
    {
        var (x, y, z) = metres * CentimetresPerMetre;
        return $"{Number(x)} {Number(y)} {Number(z)}";
    }

    // Adding zero turns −0 into 0.
    private static string Number(double value) => (Math.Round(value, 4) + 0.0).ToString("0.####", CultureInfo.InvariantCulture);
}
