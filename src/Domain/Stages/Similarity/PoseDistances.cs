using System.Numerics;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Similarity;

/// <summary>
/// The distance matrix D of Loy and others, section 4.2, an entry at a time. They clean C by averaging each row and column
/// with those of the frames nearer than β. For squared distances that average is
/// <c>|mean(i) − mean(j)|² + spread(i) + spread(j)</c>, so a mean and a spread a frame stand in for the whole matrix.
/// </summary>
internal sealed class PoseDistances
{
    private readonly int width;
    private readonly Vector4[] means;
    private readonly float[] spreads;

    /// <param name="lefts">One limb's keypoints from its root out; the other side's go with them.</param>
    public PoseDistances(Track track, float[] pixelsPerMetre, Keypoint[] lefts, SimilarityOptions options)
    {
        Keypoint[] keypoints = [.. lefts, .. lefts.Select(Track.Opposite)];
        (width, spreads) = (keypoints.Length, new float[track.FrameCount]);
        var poses = new Vector4[track.FrameCount * width];
        for (var frame = 0; frame < track.FrameCount; frame++)
        {
            var (left, right) = (track[frame, lefts[0]], track[frame, Track.Opposite(lefts[0])]);
            spreads[frame] = left.Seen && right.Seen ? 0 : float.PositiveInfinity;
            for (var index = 0; index < width; index++)
            {
                var sighting = track[frame, keypoints[index]];
                var pixels = new Vector4(sighting.X - (left.X + right.X) / 2, sighting.Y - (left.Y + right.Y) / 2, 0, 0);
                poses[frame * width + index] = sighting.Seen ? pixels / pixelsPerMetre[frame] : options.UnmatchedMetres * Vector4.UnitZ;
            }
        }

        means = new Vector4[poses.Length];
        int[] seen = [.. Enumerable.Range(0, track.FrameCount).Where(frame => spreads[frame] == 0)];
        int[] samples = [.. seen.Where((_, index) => index % (seen.Length / options.Samples + 1) == 0)];
        foreach (var frame in seen)
        {
            int[] same = [.. track.Times.Around(frame, options.NeighbourSeconds).Select(other => other.Index).Concat(samples)
                .Where(other => Squared(poses, frame, poses, other) < options.AveragingMetres * options.AveragingMetres).Distinct()];
            foreach (var other in same)
            {
                for (var index = 0; index < width; index++)
                {
                    means[frame * width + index] += poses[other * width + index] / same.Length;
                }
            }

            spreads[frame] = same.Average(other => Squared(means, frame, poses, other));
        }
    }

    /// <summary>In metres; infinite if either frame does not show this half of the body.</summary>
    public float this[int first, int second] => MathF.Sqrt(Squared(means, first, means, second) + spreads[first] + spreads[second]);

    private float Squared(Vector4[] firstPoses, int first, Vector4[] secondPoses, int second)
    {
        var sum = Vector4.Zero;
        for (var index = 0; index < width; index++)
        {
            var difference = firstPoses[first * width + index] - secondPoses[second * width + index];
            sum += difference * difference;
        }

        return Vector4.Sum(sum) / width;
    }
}
