using System.Diagnostics;
using Hangfire;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using MocapWeb.Domain;
using MocapWeb.Storage;
using MocapWeb.Storage.Calibrations;
using MocapWeb.Storage.Database;
using MocapWeb.Storage.Takes;
using MocapWeb.Worker.Pipeline;

namespace MocapWeb.Worker.Jobs;

/// <summary>Measures the cameras of one calibration. It is queued again and again until it ends, so a lock keeps it to one run at a time.</summary>
internal sealed partial class CalibrationJob(CalibrationStore calibrations, WorkLocks locks, IHostApplicationLifetime host, ILogger<CalibrationJob> logger)
{
    public const string Queue = "calibrations";

    private const int MostStarts = 3;

    private static readonly TimeSpan ReportEvery = TimeSpan.FromSeconds(0.5);

    [Queue(Queue)]
    [AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete)]
    public async Task RunAsync(Guid id, CancellationToken shutdown)
    {
        await using var hold = await locks.TryAcquireAsync(id);
        if (hold is null || calibrations.Begin(id) is not { } begun)
        {
            return;
        }

        LogStart(id, begun.Starts);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(shutdown, host.ApplicationStopping, hold.Lost);
        var clock = Stopwatch.StartNew();
        try
        {
            var result = begun.Starts > MostStarts
                ? throw new BadInputException($"The server crashed {MostStarts} times during this calibration.")
                : await CalibrationPipeline.RunAsync(
                    [.. begun.Videos.Select((_, view) => calibrations.VideoPath(id, view))], begun.BarMetres, Report, stop.Token);
            await EndAsync(run => run with { Status = TakeStatus.Done, Progress = 1, Result = result });
        }
        catch when (shutdown.IsCancellationRequested || host.ApplicationStopping.IsCancellationRequested)
        {
            await EndAsync(run => run with { Status = TakeStatus.Queued, Progress = 0, Starts = run.Starts - 1 });
        }
        catch (Exception error)
        {
            if (await EndAsync(run => run with { Status = TakeStatus.Failed, Error = Explain(error) }) && error is not BadInputException)
            {
                LogFailure(id, error);
            }
        }

        void Report(double share)
        {
            if (clock.Elapsed > ReportEvery)
            {
                clock.Restart();
                _ = calibrations.Change(id, run => run.Starts == begun.Starts ? run with { Progress = share } : throw new OperationCanceledException())
                    ?? throw new OperationCanceledException();
            }
        }

        async Task<bool> EndAsync(Func<CalibrationRun, CalibrationRun> end)
        {
            if (await hold.IsHeldAsync())
            {
                return calibrations.Change(id, end) is not null;
            }

            LogLoss(id);
            return false;
        }
    }

    private static string Explain(Exception error) =>
        error is BadInputException ? error.Message
        : error.MeansDiskIsFull() ? "The server's disk is full. Free some space, then upload these videos again."
        : "The server met an unexpected error in this calibration. Its log has the details.";

    [LoggerMessage(LogLevel.Information, "Calibration {Id} began, try {Start}")]
    private partial void LogStart(Guid id, int start);

    [LoggerMessage(LogLevel.Warning, "Calibration {Id} lost its lock, and is left to another run")]
    private partial void LogLoss(Guid id);

    [LoggerMessage(LogLevel.Error, "Calibration {Id} failed")]
    private partial void LogFailure(Guid id, Exception error);
}
