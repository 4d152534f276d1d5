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
    /// <param name="hipsDistances">From the camera, by frame; NaN where unknown.</param>
    /// <returns>In the distances' unit, for the measures whose bones were seen.</returns>
    public static Dictionary<BodyMeasure, double> Of(KeypointRays rays, IReadOnlyList<double> hipsDistances, ProportionOptions options)
    {
        int[] frames =
            [.. Enumerable.Range(0, rays.Times.Count).Where(frame => frame % (rays.Times.Count / options.MostFrames + 1) == 0 && hipsDistances[frame] > 0)];
        var bounds = new Dictionary<BodyMeasure, double>();

        // Takes the possible places of some joints, by side and frame, and gives those of their children.
        Vec3[][][] Level(BodyMeasure measure, Vec3[][][] starts, params Keypoint[][] ends)
        {
            Vec3?[][] endRays = [.. ends.Select(end => frames.Select(frame => rays[frame, end]).ToArray())];
            Vec3[] Starts(int side, int index) => starts[Math.Min(side, starts.Length - 1)][index];
            double[] least = [.. endRays.SelectMany((side, nth) => side.SelectMany((ray, index) =>
                ray is { } along && Starts(nth, index) is [_, ..] places ? [places.Min(place => place.Across(along).Length)] : Array.Empty<double>()))];
            var length = least.Length == 0 ? 0 : bounds[measure] = least.Percentile(options.BoundPercentile);
            return [.. endRays.Select((side, nth) => side.Select((ray, index) =>
                ray is { } along ? Starts(nth, index).SelectMany(place => OnRay(place, along, length)).ToArray() : []).ToArray())];
        }

        Vec3[][][] root = [[.. frames.Select(frame => rays[frame, KeypointSegment.Torso.Start] is { } ray ? new[] { ray * hipsDistances[frame] } : [])]];
        var hips = Level(BodyMeasure.HalfHips, root, KeypointSegment.HipLine.End, KeypointSegment.HipLine.Start);
        Level(BodyMeasure.Shin, Level(BodyMeasure.Thigh, hips, Ends(KeypointSegment.Thighs)), Ends(KeypointSegment.Shins));
        var shoulders = Level(BodyMeasure.HalfShoulders, Level(BodyMeasure.Torso, root, KeypointSegment.Torso.End),
            KeypointSegment.ShoulderLine.End, KeypointSegment.ShoulderLine.Start);
        Level(BodyMeasure.Forearm, Level(BodyMeasure.UpperArm, shoulders, Ends(KeypointSegment.UpperArms)), Ends(KeypointSegment.Forearms));
        return bounds;
    }

    private static Keypoint[][] Ends(KeypointSegment[] bones) => [.. bones.Select(bone => bone.End)];

    private static Vec3[] OnRay(Vec3 start, Vec3 ray, double length)
    {
        var half = Math.Sqrt(Math.Max(0, length * length - Math.Pow(start.Across(ray).Length, 2)));
        return [ray * (start.Dot(ray) - half), ray * (start.Dot(ray) + half)];
    }
}
