using System.Text.Json;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Scenes;

/// <summary>The twelve limb joints through time, in metres: the common ground on which motions are compared.</summary>
/// <param name="Frames">Each holds <see cref="Joints"/> in order.</param>
public sealed record JointPaths(double[] Times, Vec3[][] Frames)
{
    public static IReadOnlyList<Joint> Joints { get; } =
    [
        Joint.LeftUpLeg, Joint.LeftLeg, Joint.LeftFoot, Joint.LeftArm, Joint.LeftForeArm, Joint.LeftHand,
        Joint.RightUpLeg, Joint.RightLeg, Joint.RightFoot, Joint.RightArm, Joint.RightForeArm, Joint.RightHand,
    ];

    public static JointPaths Of(Motion motion) => new(
        [.. motion.Times],
        [.. motion.Poses.Select(motion.Skeleton.Place).Select(placed => Joints.Select(joint => placed[(int)joint].Translation).ToArray())]);

    /// <summary>From a BVH in centimetres.</summary>
    public static JointPaths Of(Recording recording) => From(
        [.. recording.Joints["Hips"].Select((_, frame) => frame * recording.FrameSeconds)],
        joint => [.. recording.Joints[joint].Select(placed => placed.Translation / 100)]);

    /// <summary>From <c>{ "times": [s], "joints": { name: [[x, y, z]] } }</c>.</summary>
    public static JointPaths ReadJson(string path)
    {
        using var document = JsonDocument.Parse(File.ReadAllText(path));
        return From(
            [.. document.RootElement.GetProperty("times").EnumerateArray().Select(time => time.GetDouble())],
            joint => [.. document.RootElement.GetProperty("joints").GetProperty(joint).EnumerateArray()
                .Select(point => new Vec3(point[0].GetDouble(), point[1].GetDouble(), point[2].GetDouble()))]);
    }

    public Vec3[] At(double seconds)
    {
        var after = Math.Clamp(Array.BinarySearch(Times, seconds) is var found && found >= 0 ? found + 1 : ~found, 1, Times.Length - 1);
        var share = Math.Clamp((seconds - Times[after - 1]) / (Times[after] - Times[after - 1]), 0, 1);
        return [.. Frames[after - 1].Zip(Frames[after], (from, to) => Vec3.Lerp(from, to, share))];
    }

    private static JointPaths From(double[] times, Func<string, Vec3[]> pathOf)
    {
        Vec3[][] paths = [.. Joints.Select(joint => pathOf(joint.ToString()))];
        return new(times, [.. times.Select((_, frame) => paths.Select(path => path[frame]).ToArray())]);
    }
}
