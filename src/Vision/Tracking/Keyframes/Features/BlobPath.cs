using System.Numerics;
using MathNet.Numerics.Statistics;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Signals;

namespace MocapWeb.Vision.Tracking.Keyframes.Features;

/// <summary>A patch of one frame that may be the figure, in pixels.</summary>
internal sealed record Blob(Vector2 Centre, float Area, Vector2 Least, Vector2 Most)
{
    public float LongSide => Math.Max(Most.X - Least.X, Most.Y - Least.Y);

    public bool Holds(Vector2 place) => place == Vector2.Clamp(place, Least, Most);

    /// <summary>From its box to another's; 0 where they overlap.</summary>
    public float GapTo(Blob other) => Vector2.Max(Vector2.Max(Least - other.Most, other.Least - Most), Vector2.Zero).Length();

    public Blob With(Blob other) => new(
        Vector2.Lerp(Centre, other.Centre, other.Area / (Area + other.Area)), Area + other.Area,
        Vector2.Min(Least, other.Least), Vector2.Max(Most, other.Most));
}

/// <summary>The most consistent path through each frame's candidates, as in Loy and others, section 4.1.</summary>
internal static class BlobPath
{
    public const int MostBlobs = 4;

    /// <summary>The cost of passing over the user's box.</summary>
    private const double Forbidden = 1e6;

    /// <summary>A figure's size in the picture changes slowly; a quick change in its area is a change of pose.</summary>
    private const double CentreSeconds = 0.03, SizeSeconds = 1;

    /// <summary>A box that is this many times as long as its blob holds more of the figure than that.</summary>
    private const float PartSeen = 1.25f;

    /// <param name="area">The figure's usual area.</param>
    /// <param name="pick">The user's box, and the frame that it is on.</param>
    /// <returns>For each frame in which the figure is seen, its blob, its steadied centre and its usual height there.</returns>
    public static (Blob Blob, Vector2 Centre, float Height)?[] Find(
        IReadOnlyList<double> times, IReadOnlyList<Blob[]> blobs, float area, (int Frame, Blob Box)? pick, FeatureOptions options)
    {
        Blob? At(int frame, int state) => blobs[frame].ElementAtOrDefault(state);
        var regrets = Viterbi.Regrets(
            times.Count, MostBlobs + 1,
            (frame, state) => At(frame, state) switch
            {
                var blob when frame == pick?.Frame && (blob is null || !pick.Value.Box.Holds(blob.Centre)) => Forbidden,
                null => options.AbsenceCost * times.Share(frame),
                var blob => options.ShortfallCost * Math.Max(0, Math.Log(area / 2 / blob.Area)) * times.Share(frame),
            },
            (frame, from, to) => (At(frame - 1, from), At(frame, to)) switch
            {
                (null, null) => 0,
                ({ } before, { } now) => options.JumpCost * Math.Max(0, Vector2.Distance(before.Centre, now.Centre) / (2 * Math.Sqrt(area)) - 0.1),
                _ => options.EntryCost,
            });
        Blob?[] path = [.. Viterbi.Path(regrets).Select((state, frame) => At(frame, state))];

        var heightPerRootArea = path.OfType<Blob>().Select(blob => blob.LongSide / Math.Sqrt(blob.Area)).Percentile(80);
        var shift = Vector2.Zero;
        if (pick is var (picked, box) && path[picked] is { } found && box.LongSide > PartSeen * found.LongSide)
        {
            // Only a part of the figure stands out by its colours, and the box shows where the rest lies from it.
            heightPerRootArea = box.LongSide / Math.Sqrt(found.Area);
            shift = (box.Centre - found.Centre) / box.LongSide;
        }

        Vec3? Measures(int frame) => path[frame] is { } blob ? new(blob.Centre.X, blob.Centre.Y, Math.Log(blob.Area) / 2) : null;
        float HeightAt(int frame) => (float)(heightPerRootArea * Math.Exp(times.Trend(frame, SizeSeconds, Measures)!.Value.Value.Z));
        return [.. path.Select((blob, frame) => blob is not null && times.Trend(frame, CentreSeconds, Measures) is ({ } centre, _)
            && HeightAt(frame) is var height
            ? (blob, new Vector2((float)centre.X, (float)centre.Y) + shift * height, height)
            : default((Blob, Vector2, float)?))];
    }
}
