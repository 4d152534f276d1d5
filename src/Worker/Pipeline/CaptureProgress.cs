using MocapWeb.Storage.Takes;

namespace MocapWeb.Worker.Pipeline;

/// <param name="StageShare">How much of this stage is done, from 0 to 1.</param>
public sealed record CaptureProgress(TakeStage Stage, double StageShare)
{
    /// <summary>How much of the whole is done, with the stages weighted by their usual times.</summary>
    public double Share => Stage switch
    {
        TakeStage.Ingest => double.Lerp(0, 0.15, StageShare),
        TakeStage.Track => double.Lerp(0.15, 0.75, StageShare),
        _ => double.Lerp(0.75, 1, StageShare),
    };
}
