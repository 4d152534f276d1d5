using Hangfire;
using MocapWeb.Storage.Edits;
using MocapWeb.Storage.Files;
using MocapWeb.Storage.Takes;
using MocapWeb.Worker.Pipeline;
using MocapWeb.Worker.Stages;

namespace MocapWeb.Worker.Jobs;

/// <summary>Takes the next queued take through the stages that have no stored result.</summary>
internal sealed class TakeJob(LeasedRuns runs, AnnotationStore annotations, DataFolder data, PriorityGate priority)
{
    public const string Queue = "takes";

    [Queue(Queue)]
    [AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete)]
    public Task RunAsync(CancellationToken shutdown) => runs.RunNextAsync(TakeWork.Capture, RunStagesAsync, (_, _) => false, shutdown);

    private async Task RunStagesAsync(TakeLease lease, CancellationToken ct)
    {
        var (take, folder) = (lease.Take, data.OpenRunFolder(lease.Take));
        var pipeline = new CapturePipeline(progress =>
        {
            lease.Report(progress);
            priority.Yield();
        });
        Task PreviewedAsync(int view) =>
            lease.ReachAsync(new(TakeStage.Track, 0) { View = view, ViewCount = take.Options.ViewCount }, row => row.RecordVideo());

        if (take.Results.NeedsOnlyPreviews)
        {
            await new StoredTake(folder, take.Options, pipeline).PreviewAsync(PreviewedAsync, ct);
            await lease.ChangeAsync(row => row.FinishPreviews());
            return;
        }

        // An edit made during the run is left to the settling that follows it, since the track may depend on it.
        var edits = await annotations.ListAllAsync(take, ct);
        var range = await Trimming.RangeOfAsync(take, folder.FilesOf(0), needsCount: edits.Items.Count > 0, ct);
        var stored = new StoredTake(folder, take.Options with { Annotations = edits.Within(range).ToAnnotations() }, pipeline);

        var tracks = await stored.PrepareAsync(PreviewedAsync, ct);
        var hasVideo = Enumerable.Range(0, tracks.Length).Any(view => File.Exists(folder.ProxyPath(view)));
        await lease.ReachAsync(new(TakeStage.Solve, 0), row => row.RecordTracks(tracks, new(take.Options.Footage, range.First), hasVideo));

        var motion = await stored.SolveAsync(tracks, ct);
        await lease.FinishAsync(folder, new(take.NextCapture, edits.Revision, motion));
    }
}
