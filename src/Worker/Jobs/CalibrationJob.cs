using System.Diagnostics;
using Hangfire;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using MocapWeb.Domain;
using MocapWeb.Storage.Calibrations;
using MocapWeb.Storage.Takes;
using MocapWeb.Worker.Pipeline;

namespace MocapWeb.Worker.Jobs;

/// <summary>Measures the cameras of one calibration. Every process that starts queues it again, so a lock keeps it to one run at a time.</summary>
internal sealed partial class CalibrationJob(
    CalibrationStore calibrations, JobStorage storage, IBackgroundJobClient jobs, IHostApplicationLifetime host, ILogger<CalibrationJob> logger)
{
    public const string Queue = "calibrations";

    private const int MostStarts = 3;

    private static readonly TimeSpan ReportEvery = TimeSpan.FromSeconds(0.5), RetryAfter = TimeSpan.FromMinutes(1);

    [Queue(Queue)]
    [AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete)]
    public async Task RunAsync(Guid id, CancellationToken shutdown)
    {
        using var connection = storage.GetConnection();
        using var hold = connection.TryLock(Queue, id);
        if (hold is null)
        {
            // Its holder may have died, and then the lock lapses.
            jobs.Schedule<CalibrationJob>(Queue, job => job.RunAsync(id, CancellationToken.None), RetryAfter);
            return;
        }

        if (calibrations.Change(id, run => run with { Status = TakeStatus.Running, Progress = 0, Starts = run.Starts + 1 }) is not { } begun)
        {
            return;
        }

        using var stop = CancellationTokenSource.CreateLinkedTokenSource(shutdown, host.ApplicationStopping);
        var clock = Stopwatch.StartNew();
        try
        {
            var result = begun.Starts > MostStarts
                ? throw new BadInputException($"The server crashed {MostStarts} times during this calibration.")
                : await CalibrationPipeline.RunAsync(
                    [.. begun.Videos.Select((_, view) => calibrations.VideoPath(id, view))], begun.BarMetres, Report, stop.Token);
            calibrations.Change(id, run => run with { Status = TakeStatus.Done, Progress = 1, Result = result });
        }
        catch when (shutdown.IsCancellationRequested || host.ApplicationStopping.IsCancellationRequested)
        {
            // The next process to start queues it again.
            calibrations.Change(id, run => run with { Status = TakeStatus.Queued, Progress = 0, Starts = run.Starts - 1 });
        }
        catch (Exception error)
        {
            var cause = error is BadInputException
                ? error.Message
                : "The server met an unexpected error in this calibration. Its log has the details.";
            if (calibrations.Change(id, run => run with { Status = TakeStatus.Failed, Error = cause }) is not null && error is not BadInputException)
            {
                LogFailure(id, error);
            }
        }

        void Report(double share)
        {
            if (clock.Elapsed > ReportEvery)
            {
                clock.Restart();
                _ = calibrations.Change(id, run => run with { Progress = share }) ?? throw new OperationCanceledException();
            }
        }
    }

    [LoggerMessage(LogLevel.Error, "Calibration {Id} failed")]
    private partial void LogFailure(Guid id, Exception error);
}
