using MocapWeb.Domain.Motions;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.BodyShape.Surfaces;

/// <summary>Measures the performer's surface from several views, by least-squares matching between them and through time.</summary>
internal static class SurfaceMatcher
{
    /// <summary>A cloud for each of the wanted frames, in rising order. It is empty where fewer than two videos show the performer.</summary>
    /// <param name="videos">By <see cref="MotionView.Index"/>; null for a view that has keypoints alone.</param>
    /// <param name="frames">Of the take. Those that lie close together share their points' trajectories.</param>
    public static async Task<SurfaceCloud[]> MeasureAsync(
        Motion motion, IReadOnlyList<VideoSource?> videos, IEnumerable<int> frames, SurfaceOptions options, CancellationToken cancellation = default)
    {
        var clouds = new SortedDictionary<int, SurfaceCloud>(
            frames.Distinct().ToDictionary(frame => frame, frame => new SurfaceCloud(frame, [], 0, 0)));
        var last = motion.Times.Count - 1;
        var step = last == 0 ? 1 : Math.Max(1, (int)Math.Round(options.IntervalSeconds * last / (motion.Times[last] - motion.Times[0])));
        int[] instants = [.. clouds.Keys.SelectMany(frame => new[] { frame - step, frame, frame + step })
            .Where(frame => frame >= 0 && frame <= last && motion.Observed[frame]).Distinct().Order()];
        MotionView[] views = [.. motion.Views.Where(view => videos.ElementAtOrDefault(view.Index) is not null)];
        ViewReader[] readers = views.Length < 2 || instants.Length < 2
            ? []
            : [.. views.Select(view => new ViewReader(motion, view, videos[view.Index]!, instants, options, cancellation))];
        try
        {
            var tracker = new SurfelTracker(options);
            for (var index = 0; readers.Length > 0 && index < instants.Length; index++)
            {
                cancellation.ThrowIfCancellationRequested();
                var (frame, capsules) = (instants[index], new BoneCapsules(motion, motion.Poses[instants[index]]));
                var goesOn = index + 1 < instants.Length && instants[index + 1] - frame <= step;
                var pictures = await Task.WhenAll(readers.Select(reader => reader.ReadAsync(frame, capsules)));
                Keep(tracker.Advance(new(frame, motion.Times[frame], capsules, pictures), goesOn));
                Keep(goesOn ? null : tracker.Advance(null, goesOn));
            }
        }
        finally
        {
            await Task.WhenAll(readers.Select(reader => reader.DisposeAsync().AsTask()));
        }

        return [.. clouds.Values];

        void Keep(SurfaceCloud? cloud)
        {
            if (cloud is not null && clouds.ContainsKey(cloud.Frame))
            {
                clouds[cloud.Frame] = cloud;
            }
        }
    }
}
