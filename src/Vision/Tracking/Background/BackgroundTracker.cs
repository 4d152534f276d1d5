using System.Numerics;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Tracking.Background;
using MocapWeb.Vision.Video;
using OpenCvSharp;

namespace MocapWeb.Vision.Background;

/// <summary>
/// Sparse feature tracking of the background, from which the camera's motion is estimated. Each frame is matched to a reference
/// frame, which is kept for as long as it serves and used again when the camera comes back to it, so that errors do not pile up.
/// </summary>
public sealed class BackgroundTracker : IDisposable
{
    private readonly BackgroundOptions options;
    private readonly Mat grey = new();
    private readonly Size size;
    private readonly Vector2 scale;
    private readonly List<BackgroundMatch?> matches = [];
    private StaticCameraTest? staticTest;

    private readonly List<ReferenceFrame> references = [];
    private ReferenceFrame? current;

    /// <summary>Each reference's picture as it lies in the latest frame.</summary>
    private readonly Dictionary<ReferenceFrame, Matrix3x2> transforms = [];

    /// <summary>The last frame's motion, which is the guess for the next.</summary>
    private Matrix3x2 step = Matrix3x2.Identity;

    internal BackgroundTracker(VideoSource source, BackgroundOptions options)
    {
        this.options = options;
        var shrunk = source.SizeWithin(options.LongSidePixels);
        (size, scale) = (new(shrunk.Width, shrunk.Height), new((float)source.Width / shrunk.Width, (float)source.Height / shrunk.Height));
    }

    /// <summary>One for each frame so far.</summary>
    internal IReadOnlyList<BackgroundMatch?> Matches => matches;

    /// <summary>Gives the track its <see cref="Track.Background"/>. The track says where the performer is, who is left out.</summary>
    public static Task FollowAsync(VideoSource source, Track track, IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        FollowAsync(source, track, new BackgroundOptions(), progress, cancellation);

    internal static async Task FollowAsync(
        VideoSource source, Track track, BackgroundOptions options, IProgress<double>? progress, CancellationToken cancellation)
    {
        using var tracker = new BackgroundTracker(source, options);
        await foreach (var frame in source.DecodeAsync(source.SizeWithin(options.LongSidePixels), PixelLayout.Yuv420, cancellation))
        {
            using (frame)
            {
                tracker.Follow(frame, track.Frame(frame.Index));
                progress?.Report((frame.Index + 1.0) / track.FrameCount);
            }
        }

        track.Background = tracker.Matches;
    }

    public void Dispose()
    {
        Forget();
        grey.Dispose();
    }

    /// <summary>Takes each YUV frame in turn, at any size.</summary>
    internal void Follow(VideoFrame frame, ReadOnlySpan<Sighting> performer)
    {
        if (staticTest?.HoldsIn(frame) == true && matches[^1] is { } last)
        {
            matches.Add(last with { FramesBack = last.FramesBack + 1 });
            return;
        }

        frame.Lend(planes => Cv2.Resize(planes[0], grey, size, interpolation: InterpolationFlags.Area));
        var (before, match) = (current, Follow(frame.Index, BoxAround(performer)));
        var isStill = current == before && match?.Points.Average(pair => float.Hypot(pair.Z - pair.X, pair.W - pair.Y)) < options.StillPixels;
        matches.Add(match is null
            ? null
            : match with { Points = [.. match.Points.Select(pair => (pair + new Vector4(0.5f)) * new Vector4(scale, scale.X, scale.Y))] });
        staticTest = isStill ? new(frame, matches[^1]!.Points.Select(pair => new Vector2(pair.Z, pair.W)), options) : null;
    }

    /// <summary>Grown to take in hair, clothes and whatever is held.</summary>
    private Rect BoxAround(ReadOnlySpan<Sighting> performer)
    {
        Point2f[] seen = [.. performer.ToArray().Where(sighting => sighting.Seen).Select(sighting => new Point2f(sighting.X / scale.X, sighting.Y / scale.Y))];
        var box = seen.Length == 0 ? default : Cv2.BoundingRect(seen);
        var margin = Math.Max(box.Width, box.Height) / 8;
        return Rect.Inflate(box, margin, margin);
    }

    private void Forget()
    {
        references.ForEach(reference => reference.Dispose());
        references.Clear();
        transforms.Clear();
        step = Matrix3x2.Identity;
    }

    private BackgroundMatch? Follow(int frame, Rect performer)
    {
        var found = current?.Find(grey, transforms[current] * step, performer);
        var match = found is null ? null : new BackgroundMatch(frame - current!.Frame, found.Pairs, found.Agreement);
        if (found is null)
        {
            Forget();
        }
        else
        {
            Matrix3x2.Invert(transforms[current!], out var undo);
            step = undo * found.FrameFromReference;
            references.ForEach(reference => transforms[reference] *= step);
        }

        if (found is null || found.Kept < options.LeastKept || !current!.Serves(found.FrameFromReference))
        {
            current = references.Find(reference => reference != current && reference.Serves(transforms[reference])
                && reference.Find(grey, transforms[reference], performer)?.Kept >= options.LeastKept)
                ?? Remember(ReferenceFrame.Of(grey, frame, performer, options));
        }

        return match;
    }

    private ReferenceFrame? Remember(ReferenceFrame? reference)
    {
        if (reference is not null)
        {
            references.Add(reference);
            transforms[reference] = Matrix3x2.Identity;
        }

        if (references is [_, var second, ..] && references.Count > options.MostReferences)
        {
            // The first stays, as the one with no error at all.
            references.Remove(second);
            transforms.Remove(second);
            second.Dispose();
        }

        return reference;
    }
}
