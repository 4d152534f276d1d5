using System.Numerics;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Video;
using OpenCvSharp;

namespace MocapWeb.Vision.Background;

/// <summary>
/// Follows the scenery through a video. Each frame is matched to a reference frame, which is kept for as long as it
/// serves and used again when the camera comes back to it, so that errors do not pile up from frame to frame.
/// </summary>
public sealed class BackgroundTracker : IDisposable
{
    private const int LongSidePixels = 640, MostReferences = 24;

    /// <summary>A reference that keeps less than this share of its points is given up.</summary>
    private const double LeastKept = 0.6;

    private readonly List<Reference> references = [];
    private Reference? current;

    /// <summary>Each reference's picture as it lies in the latest frame.</summary>
    private readonly Dictionary<Reference, Matrix3x2> placings = [];

    /// <summary>The last frame's motion, which is the guess for the next.</summary>
    private Matrix3x2 step = Matrix3x2.Identity;

    private BackgroundTracker()
    {
    }

    /// <summary>Gives the track its <see cref="Track.Background"/>. The track says where the performer is, who is left out.</summary>
    public static async Task FollowAsync(VideoSource source, Track track, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        var size = source.SizeWithin(LongSidePixels);
        var scale = new Vector2((float)source.Width / size.Width, (float)source.Height / size.Height);
        var matches = new BackgroundMatch?[track.FrameCount];
        using var tracker = new BackgroundTracker();
        using var grey = new Mat(size.Height, size.Width, MatType.CV_8UC1);
        await foreach (var frame in source.DecodeAsync(size, PixelLayout.Yuv420, cancellation))
        {
            using (frame)
            {
                frame.Pixels.AsSpan(0, size.Width * size.Height).CopyTo(grey.AsSpan<byte>());
                matches[frame.Index] = tracker.Follow(grey, frame.Index, PerformerIn(track, frame.Index, scale)) is { } match
                    ? match with { Points = [.. match.Points.Select(pair => (pair + new Vector4(0.5f)) * new Vector4(scale.X, scale.Y, scale.X, scale.Y))] }
                    : null;
                progress?.Report((frame.Index + 1.0) / track.FrameCount);
            }
        }

        track.Background = matches;
    }

    public void Dispose() => references.ForEach(reference => reference.Dispose());

    /// <summary>The box around the keypoints, grown to take in hair, clothes and whatever is held.</summary>
    private static Rect PerformerIn(Track track, int frame, Vector2 scale)
    {
        Point2f[] seen = [.. track.Frame(frame).ToArray().Where(sighting => sighting.Seen).Select(sighting => new Point2f(sighting.X / scale.X, sighting.Y / scale.Y))];
        var box = seen.Length == 0 ? default : Cv2.BoundingRect(seen);
        var margin = Math.Max(box.Width, box.Height) / 8;
        return Rect.Inflate(box, margin, margin);
    }

    private BackgroundMatch? Follow(Mat grey, int frame, Rect performer)
    {
        var found = current?.Find(grey, placings[current] * step, performer);
        var match = found is null ? null : new BackgroundMatch(frame - current!.Frame, found.Pairs, found.Agreement);
        if (found is null)
        {
            Dispose();
            references.Clear();
            placings.Clear();
            step = Matrix3x2.Identity;
        }
        else
        {
            Matrix3x2.Invert(placings[current!], out var undo);
            step = undo * found.Placing;
            references.ForEach(reference => placings[reference] *= step);
        }

        if (found is null || found.Kept < LeastKept || !current!.Serves(found.Placing))
        {
            current = references.Find(reference => reference != current && reference.Serves(placings[reference]) && reference.Find(grey, placings[reference], performer) is { Kept: >= LeastKept })
                ?? Remember(Reference.Of(grey, frame, performer));
        }

        return match;
    }

    private Reference? Remember(Reference? reference)
    {
        if (reference is not null)
        {
            references.Add(reference);
            placings[reference] = Matrix3x2.Identity;
        }

        if (references is [_, var second, ..] && references.Count > MostReferences)
        {
            // The first stays, as the one with no error at all.
            references.Remove(second);
            placings.Remove(second);
            second.Dispose();
        }

        return reference;
    }
}
