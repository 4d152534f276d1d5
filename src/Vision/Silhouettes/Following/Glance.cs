using MocapWeb.Vision.Silhouettes.Fitting;

namespace MocapWeb.Vision.Silhouettes.Following;

/// <summary>One frame fitted from nothing, once for each way in which the body might face.</summary>
/// <param name="Figures">In the cutout's cells, for each eighth of a turn from facing the camera.</param>
internal sealed record Glance(Cutout Cutout, double Seconds, TenPartFigure[] Figures, float[] Costs)
{
    public const int Facings = 8;

    public TenPartFigure Best => Figures[Array.IndexOf(Costs, Costs.Min())];

    public static float YawOf(int facing) => facing * MathF.Tau / Facings;

    /// <summary>A silhouette is the same from before and behind, so without other views the facings away are reflections of the rest.</summary>
    public static Glance At(Cutout cutout, double seconds, Anchor[]? anchors, BeliefPropagation propagation)
    {
        var expected = new Expectation(cutout.RoughStature, HeightSigma: 0.12f, GirthSigma: 0.12f) { Anchors = anchors };
        var (figures, costs, raster) = (new TenPartFigure[Facings], new float[Facings], new Raster());
        foreach (var facing in (ReadOnlySpan<int>)[0, 1, 2, 6, 7, 3, 4, 5])
        {
            figures[facing] = anchors is null && facing is >= 3 and <= 5
                ? figures[(Facings + 4 - facing) % Facings].Reflected()
                : propagation.Fit(cutout, FirstFit.Of(cutout, expected.Stature, YawOf(facing), raster), expected, Annealing.Wide);
            costs[facing] = propagation.Cost(figures[facing], cutout, expected);
        }

        return new(cutout, seconds, figures, costs);
    }
}
