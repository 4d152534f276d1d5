using MocapWeb.Vision.Tracking.Silhouettes.Fitting;

namespace MocapWeb.Vision.Tracking.Silhouettes.Sequence;

/// <summary>One frame fitted from nothing, once for each way in which the body might face.</summary>
/// <param name="Models">In the ROI's cells, for each eighth of a turn from facing the camera.</param>
internal sealed record ColdStart(SilhouetteRoi Roi, double Seconds, TenPartModel[] Models, float[] Costs)
{
    public const int Facings = 8;

    public TenPartModel Best => Models[Array.IndexOf(Costs, Costs.Min())];

    public static float YawOf(int facing) => facing * MathF.Tau / Facings;

    /// <summary>A silhouette is the same from before and behind, so without other views the facings away are reflections of the rest.</summary>
    public static ColdStart At(SilhouetteRoi roi, double seconds, Anchor[]? anchors, BeliefPropagation propagation, Annealing annealing)
    {
        var expected = new FramePrior(roi.RoughScale, HeightSigma: 0.12f, GirthSigma: 0.12f) { Anchors = anchors };
        var (models, costs, mask) = (new TenPartModel[Facings], new float[Facings], new PartMask());
        foreach (var facing in (ReadOnlySpan<int>)[0, 1, 2, 6, 7, 3, 4, 5])
        {
            models[facing] = anchors is null && facing is >= 3 and <= 5
                ? models[(Facings + 4 - facing) % Facings].Reflected()
                : propagation.Fit(roi, PoseInitializer.Of(roi, expected.BodyScale, YawOf(facing), mask), expected, annealing);
            costs[facing] = propagation.Cost(models[facing], roi, expected);
        }

        return new(roi, seconds, models, costs);
    }
}
