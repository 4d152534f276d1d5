using Hangfire;
using MocapWeb.Storage.Edits;
using MocapWeb.Storage.Files;
using MocapWeb.Storage.Takes;
using MocapWeb.Worker.Pipeline;

namespace MocapWeb.Worker.Jobs;

/// <summary>Takes the next queued take through the stages that have no stored result.</summary>
internal sealed class TakeJob(LeasedRuns runs, AnnotationStore annotations, DataFolder data, RightOfWay rightOfWay)
{
    public const string Queue = "takes";

    [Queue(Queue)]
    [AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete)]
    public Task RunAsync(CancellationToken shutdown) => runs.RunNextAsync(TakeWork.Capture, RunStagesAsync, (_, _) => false, shutdown);

    private async Task RunStagesAsync(TakeLease lease, CancellationToken ct)
    {
        // An edit made during the run is left to the settling that follows it, since the track may depend on it.
        var (take, folder) = (lease.Take, data.FolderOf(lease.Take.Id));
        var edits = await annotations.ListAsync(take, ct);
        var pipeline = new CapturePipeline(progress =>
        {
            lease.Report(progress);
            rightOfWay.GiveWay();
        });
        var stored = new StoredTake(folder, take.Options with { Annotations = edits.ToAnnotations() }, pipeline);
        var tracks = await stored.PrepareAsync(
            view => lease.ReachAsync(new(TakeStage.Track, 0) { View = view, ViewCount = take.Options.ViewCount }, row => row.RecordVideo()), ct);

        await lease.ReachAsync(new(TakeStage.Solve, 0), row => row.RecordFrames(tracks));
        var motion = await stored.SolveAsync(tracks, ct);
        await lease.FinishAsync(folder, new(take.NextCapture, edits.Revision, motion));
    }
}
