using MathNet.Numerics.Statistics;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Repair;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Registration;

/// <summary>Mends each view's keypoints by the others, once the cameras are known. The tracks share their frames.</summary>
internal sealed class MultiViewOutlierFilter(
    IEnumerable<Track> originals, Camera[][] cameras, RegistrationOptions options, RepairOptions repair, CancellationToken cancellation)
{
    private static readonly Keypoint[] Limbs = [.. Track.Keypoints.Where(point => point is >= Keypoint.LeftArm and <= Keypoint.RightFoot)];

    private readonly Track[] tracks = [.. originals.Select(track => track.Part(0, track.FrameCount))];

    private int FrameCount => tracks[0].FrameCount;

    /// <summary>Copies of the tracks, with sides swapped back and the frames of somebody else dropped.</summary>
    public Track[] Filter()
    {
        foreach (var group in SideSwaps.Groups)
        {
            var rounds = 0;
            while (rounds++ < tracks.Length && SwapSurest(group))
            {
            }
        }

        foreach (var (first, last) in Series.Runs(FrameCount, frame => MedianMisses(frame).Max() > options.StrangerMissMetres).ToArray())
        {
            // Two views that disagree miss alike. Then the one whose figure leaps at the stretch's ends has followed somebody else.
            var leaps = Array.ConvertAll(tracks, track => Leap(track, first, -1) + Leap(track, last, 1));
            for (var frame = first; frame <= last; frame++)
            {
                while (MedianMisses(frame).Select((miss, view) => (Math.Round(miss, 3), leaps[view], view)).Max() is var (largest, _, worst)
                    && largest > options.StrangerMissMetres)
                {
                    tracks[worst].Frame(frame).Clear();
                }
            }
        }

        return tracks;
    }

    /// <summary>How far the figure is, in its own size, from where it is next seen before or after a frame.</summary>
    private static double Leap(Track track, int frame, int step)
    {
        var other = frame + step;
        while (other >= 0 && other < track.FrameCount && !track.ShowsPerson(other))
        {
            other += step;
        }

        return other < 0 || other == track.FrameCount ? 0 : Limbs.Select(point => (Here: track[frame, point], There: track[other, point]))
            .Where(seen => seen.Here.Seen && seen.There.Seen)
            .Select(seen => double.Hypot(seen.Here.X - seen.There.X, seen.Here.Y - seen.There.Y)).DefaultIfEmpty().Median() / track.ExtentPixels(frame);
    }

    /// <summary>One view's swap makes the others look swapped too, so of the stretches that overlap only the surest is swapped.</summary>
    private bool SwapSurest(Keypoint[] group)
    {
        Keypoint[] points = [.. group.SelectMany(left => new[] { left, Track.Opposite(left) })
            .Intersect(Limbs.Concat([Keypoint.LeftHeel, Keypoint.RightHeel]))];
        double Cost(Ray?[][] rays, int view, bool swapped) => points.SelectMany(point => Misses(rays, view, point, swapped ? Track.Opposite(point) : point))
            .Select(miss => Math.Clamp(miss, options.UsualMissMetres, options.StrangerMissMetres)).DefaultIfEmpty().Average();
        double[][] swapCosts = [.. Enumerable.Range(0, FrameCount).Select(frame => RaysOf(frame, points))
            .Select(rays => rays.Select((_, view) => options.SwapMissCost * (Cost(rays, view, swapped: true) - Cost(rays, view, swapped: false))).ToArray())];
        var stretches = tracks.SelectMany((track, view) =>
        {
            var margins = SideSwaps.Margins(track, group, frame => swapCosts[frame][view], repair);
            return Series.Runs(FrameCount, frame => margins[frame] > 0)
                .Select(run => (View: view, run.First, run.Last, Margin: margins[run.First..(run.Last + 1)].Max()));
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

    /// <summary>Each view's median miss of the others.</summary>
    private double[] MedianMisses(int frame)
    {
        var rays = RaysOf(frame, Limbs);
        return [.. rays.Select((_, view) => Limbs.SelectMany(point => Misses(rays, view, point, point)).DefaultIfEmpty().Median())];
    }

    /// <summary>Between a keypoint's ray in one view and another's in each of the rest.</summary>
    private static IEnumerable<double> Misses(Ray?[][] rays, int view, Keypoint own, Keypoint theirs) => rays[view][(int)own] is { } ray
        ? rays.Where((others, other) => other != view && others[(int)theirs] is not null).Select(others => Math.Abs(ray.Gap(others[(int)theirs]!.Value)))
        : [];

    /// <summary>By view and keypoint, for those of some keypoints that are clear.</summary>
    private Ray?[][] RaysOf(int frame, Keypoint[] points)
    {
        cancellation.ThrowIfCancellationRequested();
        return [.. tracks.Select((track, view) =>
        {
            var (rays, camera) = (new Ray?[Track.Keypoints.Count], cameras[view][frame]);
            foreach (var point in points.Where(point => track[frame, point].Confidence >= options.ClearConfidence))
            {
                rays[(int)point] = new(camera.Position, camera.RayThrough(track[frame, point].X, track[frame, point].Y));
            }

            return rays;
        })];
    }
}
