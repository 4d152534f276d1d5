using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Text;

namespace MocapWeb.Domain.Formats;

/// <summary>
/// Blender replaces a joint's OFFSET with its position channels, while three.js adds the two. They agree
/// because only the root has position channels, and its OFFSET is zero.
/// </summary>
internal static class BvhWriter
{
    /// <summary>One order for every joint, since many readers take the root's for all.</summary>
    private const string RotationChannels = "Zrotation Xrotation Yrotation";

    public static void Write(ExportClip clip, Stream output)
    {
        var unit = clip.Options.Unit ?? LengthUnit.Centimetres;
        using var text = new StreamWriter(output, leaveOpen: true) { NewLine = "\n" };
        text.WriteLine("HIERARCHY");
        WriteJoint(text, clip.Skeleton, unit, Joint.Hips, indent: "");

        var frames = clip.AtFixedRate();
        text.WriteLine("MOTION");
        text.WriteLine(FormattableString.Invariant($"Frames: {frames.Count}"));
        text.WriteLine(FormattableString.Invariant($"Frame Time: {frames.StepSeconds:F12}"));

        var angles = new EulerZxy[Skeleton.Joints.Count];
        foreach (var pose in frames.Poses)
        {
            text.Write(unit.Text(pose.HipsPosition, ' '));
            for (var joint = 0; joint < angles.Length; joint++)
            {
                var (z, x, y) = angles[joint] = angles[joint].Follow(pose.Rotations[joint]);
                text.Write($" {Decimals.Text(z, 4)} {Decimals.Text(x, 4)} {Decimals.Text(y, 4)}");
            }

            text.WriteLine();
        }
    }

    private static void WriteJoint(TextWriter text, Skeleton skeleton, LengthUnit unit, Joint joint, string indent)
    {
        var isRoot = Skeleton.ParentOf(joint) is null;
        text.WriteLine($"{indent}{(isRoot ? "ROOT" : "JOINT")} {joint}");
        text.WriteLine($"{indent}{{");
        text.WriteLine($"{indent}\tOFFSET {unit.Text(skeleton.Offsets[(int)joint], ' ')}");
        text.WriteLine($"{indent}\tCHANNELS {(isRoot ? "6 Xposition Yposition Zposition" : "3")} {RotationChannels}");
        foreach (var child in Skeleton.Joints.Where(other => Skeleton.ParentOf(other) == joint))
        {
            WriteJoint(text, skeleton, unit, child, indent + "\t");
        }

        if (skeleton.Tips.TryGetValue(joint, out var tip))
        {
            text.WriteLine($"{indent}\tEnd Site");
            text.WriteLine($"{indent}\t{{");
            text.WriteLine($"{indent}\t\tOFFSET {unit.Text(tip, ' ')}");
            text.WriteLine($"{indent}\t}}");
        }

        text.WriteLine($"{indent}}}");
    }
}
