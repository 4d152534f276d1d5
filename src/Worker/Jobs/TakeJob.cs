using Hangfire;
using MocapWeb.Storage.Edits;
using MocapWeb.Storage.Files;
using MocapWeb.Storage.Takes;
using MocapWeb.Worker.Pipeline;

namespace MocapWeb.Worker.Jobs;

/// <summary>Takes the next queued take through the stages that have no stored result.</summary>
internal sealed class TakeJob(LeasedRuns runs, AnnotationStore annotations, DataFolder data)
{
    public const string Queue = "takes";

    [Queue(Queue)]
    [AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete)]
    public Task RunAsync(CancellationToken shutdown) => runs.RunNextAsync(TakeWork.Capture, RunStagesAsync, (_, _) => false, shutdown);

    private async Task RunStagesAsync(TakeLease lease, CancellationToken ct)
    {
        // An edit made during the run is left to the settling that follows it, since the track may depend on it.
        var (take, folder, pipeline) = (lease.Take, data.FolderOf(lease.Take.Id), new CapturePipeline(lease.Report));
        var edits = await annotations.ListAsync(take, ct);
        var view = new StoredView(folder, view: 0, pipeline);
        var track = await view
            .PrepareAsync(take.Options.Footage, edits.ToAnnotations(), () => lease.ReachAsync(new(TakeStage.Track, 0), row => row.RecordVideo()), ct);

        await lease.ReachAsync(new(TakeStage.Solve, 0), row => row.RecordFrames(track));
        var carried = await view.CarryAsync(track, edits.ToAnnotations(), ct);
        var motion = await OwnThread.RunAsync(() => pipeline.Solve(track, take.Options with { Annotations = carried }, ct));
        await lease.FinishAsync(folder, new(take.NextCapture, edits.Revision, motion));
    }
}
