using Hangfire;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using MocapWeb.Domain;
using MocapWeb.Storage.Files;
using MocapWeb.Storage.Takes;
using MocapWeb.Worker.Pipeline;

namespace MocapWeb.Worker.Jobs;

/// <summary>Takes one take through the stages that have no stored result. It is safe to run twice.</summary>
internal sealed partial class TakeJob(TakeStore takes, DataFolder data, IHostApplicationLifetime host, ILogger<TakeJob> logger)
{
    public const string Queue = "takes";

    [Queue(Queue)]
    [AutomaticRetry(Attempts = 0)]
    public async Task RunAsync(Guid id, CancellationToken shutdown)
    {
        using var lease = new TakeLease(takes, id);
        if (host.ApplicationStopping.IsCancellationRequested || await lease.AcquireAsync() is not { } take)
        {
            return;
        }

        using var stop = CancellationTokenSource.CreateLinkedTokenSource(shutdown, host.ApplicationStopping, lease.Lost);
        try
        {
            await lease.HoldDuringAsync(Task.Run(() => RunStagesAsync(take, lease, stop.Token), CancellationToken.None));
            await lease.ChangeAsync(row => row.Finish(take.Revision));
        }
        catch (Exception) when (shutdown.IsCancellationRequested || host.ApplicationStopping.IsCancellationRequested)
        {
            // Not only a cancellation: Ctrl+C reaches ffmpeg too, and its death may be noticed first.
            await lease.ChangeAsync(row => row.Suspend());
        }
        catch (Exception error)
        {
            if (await lease.ChangeAsync(row => row.Fail(Explain(error))) && error is not BadInputException)
            {
                LogFailure(id, error);
            }
        }
    }

    private async Task RunStagesAsync(Take take, TakeLease lease, CancellationToken ct)
    {
        const int view = 0;
        var (folder, pipeline) = (data.FolderOf(take.Id), new CapturePipeline(lease.Report));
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

        await lease.ReachAsync(new(TakeStage.Solve, 0), row => row.RecordFrames(track.Times));
        var motion = pipeline.Solve(track, take.Options, ct);

        // A result must not outlive a cancel that came after the last heartbeat.
        if (await lease.ReachAsync(new(TakeStage.Solve, 1)))
        {
            folder.WriteMotion(motion);
        }
    }

    private static string Explain(Exception error) =>
        error is BadInputException ? error.Message
        : error.MeansDiskIsFull() ? "The server's disk is full. Free some space, then retry this take."
        : "The server met an unexpected error in this take. Its log has the details.";

    [LoggerMessage(LogLevel.Error, "Take {Id} failed")]
    private partial void LogFailure(Guid id, Exception error);
}
