using MathNet.Numerics.Statistics;
using MocapWeb.Vision.Tracking.Silhouettes.Fitting;

namespace MocapWeb.Vision.Tracking.Silhouettes.Sequence;

/// <summary>
/// The body's size through a stretch, in the silhouette's pixels. One frame confuses a small body with a crouching one. But on a level
/// floor the height in the picture is linear in how low the feet stand, so one line is fitted to every cold start.
/// </summary>
internal sealed class ScaleModel
{
    /// <summary>The floor under the feet is the lowest that they come within this long, which is more than half of any jump.</summary>
    private const double FloorSeconds = 0.35;

    /// <summary>In heights: feet that wander less than this say little about the line's slope.</summary>
    private const float LeastWander = 0.05f;

    private readonly float[] heights;
    private readonly BodyScale typical;

    public ScaleModel(IReadOnlyList<SilhouetteRoi> rois, IReadOnlyList<double> times, ColdStart[] starts)
    {
        var floors = Floors(rois, times);
        starts = Array.Exists(starts, start => !start.Roi.IsCut) ? Array.FindAll(starts, start => !start.Roi.IsCut) : starts;
        (float Floor, BodyScale BodyScale)[] seen =
            [.. starts.Select(start => (floors[start.Roi.Frame - rois[0].Frame], start.Roi.ToPixels(start.Best).BodyScale))];
        typical = new(Median(bodyScale => bodyScale.Height), Median(bodyScale => bodyScale.Trunk), Median(bodyScale => bodyScale.Limbs),
            Median(bodyScale => bodyScale.Head))
        {
            Rim = Median(bodyScale => bodyScale.Rim),
        };
        var middle = seen.Average(sight => sight.Floor);
        var spread = seen.Sum(sight => MathF.Pow(sight.Floor - middle, 2)) + seen.Length * MathF.Pow(LeastWander * typical.Height, 2) / 4;
        var slope = Math.Max(0, seen.Sum(sight => (sight.Floor - middle) * sight.BodyScale.Height) / spread);
        var level = seen.Select(sight => sight.BodyScale.Height - slope * (sight.Floor - middle)).Median();
        heights = Array.ConvertAll(floors, floor => Math.Max(level + slope * (floor - middle), level / 4));

        float Median(Func<BodyScale, float> measure) => seen.Select(sight => measure(sight.BodyScale)).Median();
    }

    /// <param name="index">Within the stretch.</param>
    public BodyScale this[int index] => typical with { Height = heights[index] };

    private static float[] Floors(IReadOnlyList<SilhouetteRoi> rois, IReadOnlyList<double> times)
    {
        float[] bottoms = [.. rois.Select(roi => roi.Origin.Y + roi.Box.Bottom * roi.PixelsACell)];
        var lowest = Nearby(bottoms, values => values.Max());
        return Nearby(Nearby(lowest, values => values.Min()), values => values.Average());

        float[] Nearby(float[] values, Func<IEnumerable<float>, float> summary) =>
            [.. rois.Select(
                roi => summary(values.Where((_, other) => Math.Abs(times[rois[other].Frame] - times[roi.Frame]) <= FloorSeconds)))];
    }
}
