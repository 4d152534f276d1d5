using System.Collections.Immutable;

namespace MocapWeb.Domain.Tracks.Layouts;

/// <summary>The order in which a detector lists a person's points, each as x, y and a score, and what its scores mean.</summary>
/// <param name="Name">For messages.</param>
/// <param name="Order">Null for a point that we have no use for, such as one midway between two others.</param>
/// <param name="NoiseScore">At this or less a place is noise.</param>
/// <param name="ClearScore">The lowest score that the detector commonly gives a point in plain view. Scores are heat maps' peaks, not probabilities.</param>
internal sealed record KeypointLayout(string Name, ImmutableArray<Keypoint?> Order, float NoiseScore, float ClearScore)
{
    /// <summary>Every layout that can be imported. A file's is the first with its number of points.</summary>
    public static readonly ImmutableArray<KeypointLayout> All =
    [
        Body25.Layout,
        Coco17.Layout,
        Halpe26.Layout,
    ];

    /// <summary>One person's sightings, by <see cref="Keypoint"/>. Pixels' centres move from whole numbers to our halves.</summary>
    public Sighting[] Read(ReadOnlySpan<float> numbers)
    {
        var points = new Sighting[Track.Keypoints.Count];
        foreach (var (index, keypoint) in Order.Index())
        {
            var (x, y, score) = (numbers[3 * index], numbers[3 * index + 1], numbers[3 * index + 2]);
            if (keypoint is { } used && score > NoiseScore && float.IsFinite(x + y) && (x, y) != (0, 0))
            {
                points[(int)used] = new(x + 0.5f, y + 0.5f, Math.Min(1, (score - NoiseScore) / (ClearScore - NoiseScore)));
            }
        }

        return points;
    }
}
