using MathNet.Numerics.Statistics;
using MocapWeb.Vision.Silhouettes.Fitting;

namespace MocapWeb.Vision.Silhouettes.Following;

/// <summary>
/// The body's size through a stretch, in the silhouette's pixels. One frame confuses a small body with a crouching one. But on a level
/// floor the height in the picture is linear in how low the feet stand, so one line is fitted to every glance.
/// </summary>
internal sealed class StatureTrend
{
    /// <summary>The floor under the feet is the lowest that they come within this long, which is more than half of any jump.</summary>
    private const double FloorSeconds = 0.35;

    /// <summary>In heights: feet that wander less than this say little about the line's slope.</summary>
    private const float LeastWander = 0.05f;

    private readonly float[] heights;
    private readonly Stature typical;

    public StatureTrend(IReadOnlyList<Cutout> cutouts, IReadOnlyList<double> times, Glance[] glances)
    {
        var floors = Floors(cutouts, times);
        glances = Array.Exists(glances, glance => !glance.Cutout.IsCut) ? Array.FindAll(glances, glance => !glance.Cutout.IsCut) : glances;
        (float Floor, Stature Stature)[] seen =
            [.. glances.Select(glance => (floors[glance.Cutout.Frame - cutouts[0].Frame], glance.Cutout.ToPixels(glance.Best).Stature))];
        typical = new(Median(stature => stature.Height), Median(stature => stature.Trunk), Median(stature => stature.Limbs),
            Median(stature => stature.Head))
        {
            Rim = Median(stature => stature.Rim),
        };
        var middle = seen.Average(sight => sight.Floor);
        var spread = seen.Sum(sight => MathF.Pow(sight.Floor - middle, 2)) + seen.Length * MathF.Pow(LeastWander * typical.Height, 2) / 4;
        var slope = Math.Max(0, seen.Sum(sight => (sight.Floor - middle) * sight.Stature.Height) / spread);
        var level = seen.Select(sight => sight.Stature.Height - slope * (sight.Floor - middle)).Median();
        heights = Array.ConvertAll(floors, floor => Math.Max(level + slope * (floor - middle), level / 4));

        float Median(Func<Stature, float> measure) => seen.Select(sight => measure(sight.Stature)).Median();
    }

    /// <param name="index">Within the stretch.</param>
    public Stature this[int index] => typical with { Height = heights[index] };

    private static float[] Floors(IReadOnlyList<Cutout> cutouts, IReadOnlyList<double> times)
    {
        float[] bottoms = [.. cutouts.Select(cutout => cutout.Origin.Y + cutout.Box.Bottom * cutout.PixelsACell)];
        var lowest = Nearby(bottoms, values => values.Max());
        return Nearby(Nearby(lowest, values => values.Min()), values => values.Average());

        float[] Nearby(float[] values, Func<IEnumerable<float>, float> summary) =>
            [.. cutouts.Select(
                cutout => summary(values.Where((_, other) => Math.Abs(times[cutouts[other].Frame] - times[cutout.Frame]) <= FloorSeconds)))];
    }
}
