using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using MocapWeb.Domain;
using MocapWeb.Domain.Motions;
using MocapWeb.Storage;
using MocapWeb.Storage.Files;
using MocapWeb.Storage.Takes;
using MocapWeb.Worker.Pipeline;

namespace MocapWeb.Worker.Jobs;

/// <summary>
/// What every job does around its work. A job names no take: it leases the one that has waited longest, so a job too many
/// finds nothing to do, and a take keeps its place through a crash.
/// </summary>
internal sealed partial class LeasedRuns(TakeStore takes, DataFolder data, JobMetrics metrics, IHostApplicationLifetime host, ILogger<LeasedRuns> logger)
{
    private const string DiskIsFull = "The server's disk is full. Free some space, then retry this take.";

    /// <param name="isOvertaken">Whether the row, as it is now, makes the run that began with another not worth finishing.</param>
    public async Task RunNextAsync(TakeWork work, Func<TakeLease, CancellationToken, Task> run, Func<Take, Take, bool> isOvertaken, CancellationToken shutdown)
    {
        using var lease = host.ApplicationStopping.IsCancellationRequested
            ? null
            : await TakeLease.AcquireAsync(takes, work, metrics, host.ApplicationStopping);
        if (lease is null)
        {
            return;
        }

        LogStart(work, lease.Take.Id, lease.Take.Revision);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(shutdown, host.ApplicationStopping, lease.Lost);
        try
        {
            await lease.HoldDuringAsync(Task.Run(() => run(lease, stop.Token), CancellationToken.None), row =>
            {
                // While the database still has room to say so.
                if (data.IsFull)
                {
                    row.Fail(DiskIsFull);
                }
                else if (isOvertaken(lease.Take, row))
                {
                    row.Suspend();
                }
            });
            LogEnd(work, lease.Take.Id, lease.Summary);
        }
        catch (Exception error) when (shutdown.IsCancellationRequested || host.ApplicationStopping.IsCancellationRequested || error.MeansDatabaseIsAway())
        {
            // Not only a cancellation: Ctrl+C reaches ffmpeg too, and its death may be noticed first.
            await lease.ChangeAsync(row => row.Suspend());
        }
        catch (Exception error)
        {
            var held = await lease.ChangeAsync(row =>
            {
                // An edit made meanwhile may have taken the cause away.
                if ((work == TakeWork.Settle || error is WaitingException) && row.Revision > lease.Take.Revision)
                {
                    row.Suspend();
                }
                else if (error is WaitingException)
                {
                    row.WaitForMarks(error.Message);
                }
                else
                {
                    row.Fail(Explain(error));
                }
            });
            if (held && error is not (BadInputException or ConflictException or WaitingException))
            {
                LogFailure(work, lease.Take.Id, error);
            }
        }
    }

    private static string Explain(Exception error) =>
        error is BadInputException or ConflictException ? error.Message
        : error.MeansDiskIsFull() ? DiskIsFull
        : "The server met an unexpected error in this take. Its log has the details.";

    [LoggerMessage(LogLevel.Information, "{Work} of take {Id} began at revision {Revision}")]
    private partial void LogStart(TakeWork work, Guid id, int revision);

    [LoggerMessage(LogLevel.Information, "{Work} of take {Id} ended\n{Summary}")]
    private partial void LogEnd(TakeWork work, Guid id, SolveSummary? summary);

    [LoggerMessage(LogLevel.Error, "{Work} of take {Id} failed")]
    private partial void LogFailure(TakeWork work, Guid id, Exception error);
}
