using MocapWeb.Storage.Takes;

namespace MocapWeb.Worker.Pipeline;

/// <param name="StageShare">How much of this stage is done, from 0 to 1.</param>
public sealed record CaptureProgress(TakeStage Stage, double StageShare)
{
    private const double IngestShare = 0.2, ViewsShare = 0.75;

    /// <summary>Each view goes through ingest and tracking before the next starts.</summary>
    public int View { get; init; }

    public int ViewCount { get; init; } = 1;

    /// <summary>How much of the whole is done, with the stages weighted by their usual times.</summary>
    public double Share => Stage switch
    {
        TakeStage.Ingest => ViewsShare * (View + double.Lerp(0, IngestShare, StageShare)) / ViewCount,
        TakeStage.Track => ViewsShare * (View + double.Lerp(IngestShare, 1, StageShare)) / ViewCount,
        _ => double.Lerp(ViewsShare, 1, StageShare),
    };
}
