using MathNet.Numerics.Statistics;
using MocapWeb.Domain.Calibration;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Views;

/// <summary>Mends each view's keypoints by the others, once the cameras are known. The tracks share their frames and are changed in place.</summary>
internal sealed class CrossCheck(Track[] tracks, Camera[][] cameras)
{
    /// <summary>Against the continuity of <see cref="SideSwaps"/>: torso lengths a second for each metre that the rays miss by.</summary>
    private const double MissCost = 400;

    /// <summary>A larger miss counts no more toward a swap. A frame whose median miss is larger shows somebody else.</summary>
    private const double WorstMetres = 0.12;

    /// <summary>A smaller miss says nothing: two limbs at one height fit about as well either way round.</summary>
    private const double UsualMetres = 0.03;

    private const double ClearConfidence = 0.3;

    private static readonly Keypoint[] Limbs = [.. Track.Keypoints.Where(point => point is >= Keypoint.LeftArm and <= Keypoint.RightFoot)];

    private int FrameCount => tracks[0].FrameCount;

    public void Mend()
    {
        foreach (var group in SideSwaps.Groups)
        {
            var rounds = 0;
            while (rounds++ < tracks.Length && SwapSurest(group))
            {
            }
        }

        for (var frame = 0; frame < FrameCount; frame++)
        {
            // Two views that disagree miss alike, and then the later one yields.
            while (Enumerable.Range(0, tracks.Length).Max(view => (Miss: Math.Round(Strangeness(view, frame), 3), view)) is ( > WorstMetres, var worst))
            {
                tracks[worst].Frame(frame).Clear();
            }
        }
    }

    /// <summary>One view's swap makes the others look swapped too, so of the stretches that overlap only the surest is swapped.</summary>
    private bool SwapSurest(Keypoint[] group)
    {
        Keypoint[] points = [.. group.SelectMany(left => new[] { left, Track.Opposite(left) }).Intersect(Limbs.Concat([Keypoint.LeftHeel, Keypoint.RightHeel]))];
        double Cost(int view, int frame, bool swapped) => points
            .SelectMany(point => Misses(view, frame, point, swapped ? Track.Opposite(point) : point)).Select(miss => Math.Clamp(miss, UsualMetres, WorstMetres)).DefaultIfEmpty().Average();
        var stretches = tracks.SelectMany((track, view) =>
        {
            var margins = SideSwaps.Margins(track, group, frame => MissCost * (Cost(view, frame, swapped: true) - Cost(view, frame, swapped: false)));
            return Series.Runs(FrameCount, frame => margins[frame] > 0).Select(run => (View: view, run.First, run.Last, Margin: margins[run.First..(run.Last + 1)].Max()));
        }).ToArray();
        var taken = new bool[FrameCount];
        foreach (var (view, first, last, _) in stretches.OrderByDescending(stretch => stretch.Margin))
        {
            if (!taken.AsSpan(first..(last + 1)).Contains(true))
            {
                for (var frame = first; frame <= last; frame++)
                {
                    SideSwaps.Swap(tracks[view], frame, group);
                    taken[frame] = true;
                }
            }
        }

        return stretches.Length > 0;
    }

    private double Strangeness(int view, int frame) => Limbs.SelectMany(point => Misses(view, frame, point, point)).DefaultIfEmpty().Median();

    /// <summary>Between a keypoint's ray in one view and another's in each of the rest.</summary>
    private IEnumerable<double> Misses(int view, int frame, Keypoint own, Keypoint theirs) => RayOf(view, frame, own) is { } ray
        ? Enumerable.Range(0, tracks.Length).Where(other => other != view).Select(other => RayOf(other, frame, theirs)).OfType<Ray>().Select(other => Math.Abs(ray.Gap(other)))
        : [];

    private Ray? RayOf(int view, int frame, Keypoint point) => tracks[view][frame, point] is var seen && seen.Confidence >= ClearConfidence
        ? new(cameras[view][frame].Position, cameras[view][frame].RayThrough(seen.X, seen.Y))
        : null;
}
