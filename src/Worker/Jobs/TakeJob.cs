using Hangfire;
using MocapWeb.Storage.Edits;
using MocapWeb.Storage.Files;
using MocapWeb.Storage.Takes;
using MocapWeb.Worker.Pipeline;

namespace MocapWeb.Worker.Jobs;

/// <summary>Takes the next queued take through the stages that have no stored result.</summary>
internal sealed class TakeJob(LeasedRuns runs, TakeStore takes, AnnotationStore annotations, DataFolder data)
{
    public const string Queue = "takes";

    [Queue(Queue)]
    [AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete)]
    public Task RunAsync(CancellationToken shutdown) => runs.RunNextAsync(TakeWork.Capture, RunStagesAsync, (_, _) => false, shutdown);

    private async Task RunStagesAsync(TakeLease lease, CancellationToken ct)
    {
        const int view = 0;
        var (take, folder, pipeline) = (lease.Take, data.FolderOf(lease.Take.Id), new CapturePipeline(lease.Report));
        if (!File.Exists(folder.ProxyPath(view)))
        {
            await pipeline.IngestAsync(folder.SourcePath(view), folder.ProxyPath(view), folder.ThumbnailPath(view), ct);
        }

        await lease.ReachAsync(new(TakeStage.Track, 0), row => row.RecordVideo());
        if (folder.ReadTrack(view) is not { } track)
        {
            track = await pipeline.TrackAsync(folder.SourcePath(view), ct);
            folder.WriteTrack(view, track);
        }

        await lease.ReachAsync(new(TakeStage.Solve, 0), row => row.RecordFrames(track));
        var edits = await annotations.ListAsync(await takes.GetAsync(take.Id, ct), ct);
        var motion = await OwnThread.RunAsync(() => pipeline.Solve(track, take.Options with { Annotations = edits.ToAnnotations() }, ct));
        await lease.FinishAsync(folder, new(take.Captures + 1, edits.Revision, motion));
    }
}
