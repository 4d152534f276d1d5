using MathNet.Numerics.Statistics;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Proportions;

/// <summary>
/// How long each bone must be at least: Peng and Li (2006), section 4.2. A bone is no shorter than the way from its
/// start to the ray through its end. Once its length is chosen, its end has two possible places, and the bones of the
/// next level must be long enough for the nearer of them.
/// </summary>
internal static class LowerBounds
{
    /// <summary>The paper takes the greatest bound of any frame, which one bad frame would spoil.</summary>
    private const int Percentile = 90;

    private const int MostFrames = 400;

    /// <param name="hipsDistances">From the camera, by frame; NaN where unknown.</param>
    /// <returns>In the distances' unit, for the measures whose bones were seen.</returns>
    public static Dictionary<Measure, double> Of(Rays rays, IReadOnlyList<double> hipsDistances)
    {
        int[] frames = [.. Enumerable.Range(0, rays.Times.Count).Where(frame => frame % (rays.Times.Count / MostFrames + 1) == 0 && hipsDistances[frame] > 0)];
        var bounds = new Dictionary<Measure, double>();

        // Takes the possible places of some joints, by side and frame, and gives those of their children.
        Vec3[][][] Level(Measure measure, Vec3[][][] starts, params Keypoint[][] ends)
        {
            Vec3?[][] endRays = [.. ends.Select(end => frames.Select(frame => rays[frame, end]).ToArray())];
            Vec3[] Starts(int side, int index) => starts[Math.Min(side, starts.Length - 1)][index];
            double[] least = [.. endRays.SelectMany((side, nth) => side.SelectMany((ray, index) =>
                ray is { } along && Starts(nth, index) is [_, ..] places ? [places.Min(place => place.Across(along).Length)] : Array.Empty<double>()))];
            var length = least.Length == 0 ? 0 : bounds[measure] = least.Percentile(Percentile);
            return [.. endRays.Select((side, nth) => side.Select((ray, index) =>
                ray is { } along ? Starts(nth, index).SelectMany(place => OnRay(place, along, length)).ToArray() : []).ToArray())];
        }

        Vec3[][][] root = [[.. frames.Select(frame => rays[frame, Bone.Torso.Start] is { } ray ? new[] { ray * hipsDistances[frame] } : [])]];
        var hips = Level(Measure.HalfHips, root, Bone.HipLine.End, Bone.HipLine.Start);
        Level(Measure.Shin, Level(Measure.Thigh, hips, Ends(Bone.Thighs)), Ends(Bone.Shins));
        var shoulders = Level(Measure.HalfShoulders, Level(Measure.Torso, root, Bone.Torso.End), Bone.ShoulderLine.End, Bone.ShoulderLine.Start);
        Level(Measure.Forearm, Level(Measure.UpperArm, shoulders, Ends(Bone.UpperArms)), Ends(Bone.Forearms));
        return bounds;
    }

    private static Keypoint[][] Ends(Bone[] bones) => [.. bones.Select(bone => bone.End)];

    private static Vec3[] OnRay(Vec3 start, Vec3 ray, double length)
    {
        var half = Math.Sqrt(Math.Max(0, length * length - Math.Pow(start.Across(ray).Length, 2)));
        return [ray * (start.Dot(ray) - half), ray * (start.Dot(ray) + half)];
    }
}
