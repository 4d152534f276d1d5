using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Solving.Evaluation;
using MocapWeb.Domain.Solving.Observations;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>Each keypoint's locator projects to where the detector saw it. A keypoint fades out with its confidence.</summary>
internal sealed record ReprojectionTerm(KeypointObservations Observed) : ITerm
{
    /// <summary>Multiplies the sigmas of the schema.</summary>
    public double SigmaFactor { get; init; } = 1;

    public Loss Loss { get; init; } = Loss.Cauchy(2.5);

    public int Span => 1;

    public void Evaluate(ReadOnlySpan<FrameState> frames, Residuals residuals)
    {
        if (Observed.PixelsPerMetre[frames[0].Frame] is not { } pixelsPerMetre)
        {
            return;
        }

        var projection = new Projection(frames[0], Observed.Subject, Observed.View, residuals);
        var detections = Observed.Detections[frames[0].Frame];
        for (var index = 0; index < detections.Length; index++)
        {
            if (detections[index] is { Confidence: > 0 } seen)
            {
                // The sigma triples as the confidence falls to 0, and below a quarter the weight falls too.
                var point = Observed.Schema.Points[index];
                var usual = SigmaFactor * point.SigmaMetres * pixelsPerMetre;
                var sigma = Math.Sqrt(usual * usual + seen.SpreadPixels * seen.SpreadPixels / 4) * (3 - 2 * seen.Confidence);
                projection.Add(point.Locator, seen.X, seen.Y, sigma, Loss, Math.Min(1, 4 * seen.Confidence));
            }
        }
    }
}
