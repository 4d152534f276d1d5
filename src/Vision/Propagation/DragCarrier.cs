using System.Drawing;
using System.Numerics;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Corrections;
using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Imaging.Matching;
using MocapWeb.Vision.Propagation;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Matching.Drags;

/// <summary>Correction propagation: tracks each dragged joint forward and back by template matching, all in one pass over the video.</summary>
public static class DragCarrier
{
    /// <summary>One for each drag, in order. A joint that cannot be followed at all has a carry of its own frame alone.</summary>
    /// <param name="track">Of this video. It gives the performer's size and whereabouts, and the error that each drag corrects.</param>
    public static Task<Carry[]> CarryAsync(VideoSource source, Track track, IReadOnlyList<JointDrag> drags, CancellationToken cancellation) =>
        CarryAsync(source, track, drags, new PropagationOptions(), cancellation);

    internal static async Task<Carry[]> CarryAsync(
        VideoSource source, Track track, IReadOnlyList<JointDrag> drags, PropagationOptions options, CancellationToken cancellation)
    {
        var carries = drags.Select(drag => new Carry(drag.Frame, [new(0, (float)drag.X, (float)drag.Y)])).ToArray();
        var waiting = new Queue<Job>(PropagatedCorrections.PixelsPerMetre(track, drags).Index().Where(scale => scale.Item is not null)
            .Select(scale => Plan(track, drags[scale.Index], scale.Index, (float)scale.Item!, options)).OrderBy(job => job.Drag.Frame));
        if (waiting.Count == 0)
        {
            return carries;
        }

        // Two pixels a step for the smallest figure.
        var scale = 2 / (options.StepMetres * waiting.Min(job => job.PixelsPerMetre));
        var size = source.SizeWithin((int)(Math.Min(scale, 1) * Math.Max(source.Width, source.Height)));
        var pictures = new Dictionary<int, Picture>();
        await foreach (var frame in source.DecodeAsync(size, PixelLayout.Rgb, cancellation))
        {
            using (frame)
            {
                if (waiting.Peek() is var next && frame.Index >= next.First)
                {
                    pictures[frame.Index] = Picture.Of(frame, SearchRegion(track, frame.Index, options.MarginMetres * next.PixelsPerMetre));
                }
            }

            while (waiting.TryPeek(out var job) && job.Last <= frame.Index)
            {
                cancellation.ThrowIfCancellationRequested();
                carries[waiting.Dequeue().Index] = Run(job, track, pictures, options);
            }

            if (!waiting.TryPeek(out var later))
            {
                break;
            }

            pictures.Keys.Where(index => index < later.First).ToList().ForEach(index => pictures.Remove(index));
        }

        return carries;
    }

    private static Job Plan(Track track, JointDrag drag, int index, float pixelsPerMetre, PropagationOptions options)
    {
        int End(int direction) => Enumerable.Range(0, options.ReachFrames + 1).Select(count => drag.Frame + direction * count)
            .Last(frame => frame >= 0 && frame < track.FrameCount && Math.Abs(track.Times[frame] - track.Times[drag.Frame]) <= options.ReachSeconds);
        return new(index, drag, End(-1), End(1), pixelsPerMetre);
    }

    private static Carry Run(Job job, Track track, Dictionary<int, Picture> pictures, PropagationOptions options)
    {
        var (drag, start) = (job.Drag, new Vector2((float)job.Drag.X, (float)job.Drag.Y));
        var before = Follow(-1, job.First).Reverse().ToArray();
        return new(drag.Frame - before.Length, [.. before, new(0, start.X, start.Y), .. Follow(1, job.Last)]);

        IEnumerable<CarriedPlace> Follow(int direction, int end)
        {
            var tracker = new TemplateTracker(pictures[drag.Frame], start, job.PixelsPerMetre, options);
            var keypoint = PropagatedCorrections.KeypointOf(drag);
            var termination = new TerminationCriterion(track[drag.Frame, keypoint], start, job.PixelsPerMetre, options);
            for (var frame = drag.Frame + direction; frame != end + direction && pictures[drag.Frame].Shows(start); frame += direction)
            {
                var seconds = (float)(track.Times[frame] - track.Times[drag.Frame]);
                if (tracker.Follow(pictures[frame]) is not { } place || !termination.Allows(track[frame, keypoint], place, Math.Abs(seconds)))
                {
                    break;
                }

                yield return new(seconds, place.X, place.Y);
            }
        }
    }

    /// <summary>Empty where the tracker saw nobody, which ends a carry.</summary>
    private static RectangleF SearchRegion(Track track, int frame, float margin)
    {
        RectangleF[] seen = [.. track.Frame(frame).ToArray().Where(point => point.Seen).Select(point => new RectangleF(point.X, point.Y, 0, 0))];
        return seen.Length == 0 ? default : RectangleF.Inflate(seen.Aggregate(RectangleF.Union), margin, margin);
    }

    private sealed record Job(int Index, JointDrag Drag, int First, int Last, float PixelsPerMetre);
}
