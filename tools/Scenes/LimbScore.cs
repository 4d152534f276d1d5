using System.Numerics;
using MocapWeb.Domain.Tracks;
using static MocapWeb.Domain.Tracks.Keypoint;

namespace MocapWeb.Scenes;

/// <summary>A track's shoulders, elbows, wrists, hips, knees and ankles against a reference's.</summary>
/// <param name="ErrorPercent">The mean distance, of the body's height, over the joints that both see.</param>
/// <param name="IsMirrored">Whether left and right were exchanged, for the whole clip, to get that.</param>
/// <param name="CrossedPercent">Of the frames in which the reference's ankles are well apart, those with the legs the other way round.</param>
public sealed record LimbScore(double ErrorPercent, bool IsMirrored, double CrossedPercent)
{
    /// <summary>The share of a standing height from the ankles to the shoulders, and the least gap between ankles that are well apart.</summary>
    private const double AnkleToShoulder = 0.775, WellApart = 0.2;

    public static LimbScore Of(Track track, Track reference) =>
        new[] { Of(track, reference, isMirrored: false), Of(track, reference, isMirrored: true) }.MinBy(score => score.ErrorPercent)!;

    /// <summary>Standing, in pixels: the torso and the longer leg, at their longest but for a few frames within a second.</summary>
    public static double HeightIn(Track track, int frame)
    {
        double[] lengths = [.. Enumerable.Range(0, track.FrameCount)
            .Where(other => track.ShowsPerson(other) && Math.Abs(track.Times[other] - track.Times[frame]) <= 1)
            .Select(other => (double)Math.Max(Chain(other, 0), Chain(other, 1))).Order()];
        return lengths[lengths.Length * 7 / 10] / AnkleToShoulder;

        float Chain(int other, int side) => Gap(track[other, LeftArm + side], track[other, LeftUpLeg + side]) +
            Gap(track[other, LeftUpLeg + side], track[other, LeftLeg + side]) + Gap(track[other, LeftLeg + side], track[other, LeftFoot + side]);
    }

    /// <summary>
    /// For each time that the ankles are well apart, which is further right in the picture. Seen from the side, a walker's take turns.
    /// </summary>
    public static string Strides(Track track)
    {
        var (strides, isOpen) = ("", false);
        foreach (var frame in Enumerable.Range(0, track.FrameCount).Where(frame => track[frame, LeftFoot].Seen && track[frame, RightFoot].Seen))
        {
            var lead = (track[frame, LeftFoot].X - track[frame, RightFoot].X) / HeightIn(track, frame);
            var leader = lead > 0 ? 'L' : 'R';
            strides += Math.Abs(lead) > WellApart && !(isOpen && strides.EndsWith(leader)) ? $"{leader}" : "";
            isOpen = Math.Abs(lead) > (isOpen ? WellApart / 2 : WellApart);
        }

        return strides;
    }

    private static LimbScore Of(Track track, Track reference, bool isMirrored)
    {
        var (errors, crossed) = (new List<double>(), new List<double>());
        foreach (var frame in Enumerable.Range(0, track.FrameCount).Where(frame => track.ShowsPerson(frame) && reference.ShowsPerson(frame)))
        {
            var height = HeightIn(reference, frame);
            Sighting Ours(Keypoint keypoint) => track[frame, isMirrored ? Track.Opposite(keypoint) : keypoint];
            errors.AddRange(
                Track.Keypoints.Where(keypoint => keypoint is >= LeftArm and <= RightFoot && Ours(keypoint).Seen && reference[frame, keypoint].Seen)
                .Select(keypoint => 100 * Gap(Ours(keypoint), reference[frame, keypoint]) / height));
            var (left, right) = (reference[frame, LeftFoot], reference[frame, RightFoot]);
            if (Gap(left, right) > WellApart * height && left.Seen && right.Seen && Ours(LeftFoot).Seen && Ours(RightFoot).Seen)
            {
                crossed.Add(Gap(Ours(LeftFoot), right) + Gap(Ours(RightFoot), left) < Gap(Ours(LeftFoot), left) + Gap(Ours(RightFoot), right)
                    ? 100
                    : 0);
            }
        }

        return new(errors.DefaultIfEmpty(double.PositiveInfinity).Average(), isMirrored, crossed.DefaultIfEmpty().Average());
    }

    private static float Gap(Sighting one, Sighting other) => Vector2.Distance(new(one.X, one.Y), new(other.X, other.Y));
}
