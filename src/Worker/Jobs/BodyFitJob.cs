using Hangfire;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using MocapWeb.Domain.Shapes;
using MocapWeb.Storage.Database;
using MocapWeb.Storage.Files;
using MocapWeb.Storage.Takes;
using MocapWeb.Worker.Pipeline;
using MocapWeb.Worker.Stages;

namespace MocapWeb.Worker.Jobs;

/// <summary>
/// Fits the bodies of takes that have their motion, while no take waits for a worker. It holds a lock of its own and not the
/// take's lease, so that an edit settles beside it.
/// </summary>
internal sealed partial class BodyFitJob(
    TakeStore takes, DataFolder data, WorkLocks locks, IHostApplicationLifetime host, ILogger<BodyFitJob> logger)
{
    public const string Queue = "bodies";

    [Queue(Queue)]
    [AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete)]
    public async Task RunAsync(CancellationToken shutdown)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(shutdown, host.ApplicationStopping);

        // A stop must not throw: Hangfire may learn of it later than the host, and would log the job as failed.
        foreach (var id in await takes.ListAwaitingFigureAsync(CancellationToken.None))
        {
            if (stop.IsCancellationRequested || (await takes.ListBusyAsync(CancellationToken.None)).Any(take => take.Awaits == TakeWork.Capture))
            {
                return;
            }

            await using var hold = await locks.TryAcquireAsync(id);
            if (hold is not null && await takes.ChangeAsync(id, row => row.StartFigure()) is { AwaitsFigure: true } take)
            {
                LogStart(id);
                using var stopOrLoss = CancellationTokenSource.CreateLinkedTokenSource(stop.Token, hold.Lost);
                await FitAsync(take, hold, stopOrLoss.Token);
            }
        }
    }

    private async Task FitAsync(Take take, WorkLock hold, CancellationToken ct)
    {
        var (folder, figure) = (data.MotionFolderOf(take), (Figure?)null);
        try
        {
            // One that came in the take's archive, or outlasted a retry, is kept.
            figure = StoredFigure.Read(folder, take.FigureKey) is { IsFitted: true } kept ? kept
                : folder.ReadSolution() is { } solution
                    ? await FigurePipeline.FitAsync(solution.Motion, view => (folder.FilesOf(view), folder.ReadFootage(view)), ct)
                    : null;
        }
        catch (Exception error) when (!ct.IsCancellationRequested)
        {
            LogFailure(take.Id, error);
        }
        catch (Exception)
        {
            // The server is stopping or the lock is lost, which the checks below deal with.
        }

        if (!await hold.IsHeldAsync())
        {
            return;
        }

        await takes.ChangeAsync(take.Id, row =>
        {
            if (ct.IsCancellationRequested || row.FigureKey != take.FigureKey || row.Captures != take.Captures)
            {
                row.SuspendFigure();
                return;
            }

            if (figure is not null)
            {
                new StoredFigure(take.FigureKey!, figure).Write(folder);
            }

            row.FinishFigure();
        });
    }

    [LoggerMessage(LogLevel.Information, "Body fit of take {Id} began")]
    private partial void LogStart(Guid id);

    [LoggerMessage(LogLevel.Error, "The body of take {Id} could not be fitted")]
    private partial void LogFailure(Guid id, Exception error);
}
