using Hangfire;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using MocapWeb.Storage.Calibrations;

namespace MocapWeb.Worker.Jobs;

/// <summary>Queues a job for each new calibration, and by a sweep for each that is unfinished, since its worker may be gone.</summary>
internal sealed partial class CalibrationQueue(
    CalibrationStore calibrations, IBackgroundJobClient jobs, JobStorage storage, ILogger<CalibrationQueue> logger) : BackgroundService
{
    private static readonly TimeSpan SweepEvery = TimeSpan.FromSeconds(5);

    public override Task StartAsync(CancellationToken cancellationToken)
    {
        calibrations.Waiting += Enqueue;
        return base.StartAsync(cancellationToken);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var sweeps = new PeriodicTimer(SweepEvery);
        do
        {
            try
            {
                if (calibrations.Unfinished.ToList() is [_, ..] unfinished && storage.GetMonitoringApi().EnqueuedCount(CalibrationJob.Queue) == 0)
                {
                    unfinished.ForEach(Enqueue);
                }
            }
            catch (Exception error) when (!stoppingToken.IsCancellationRequested)
            {
                LogTrouble(error.GetBaseException().Message);
            }
        }
        while (await sweeps.WaitForNextTickAsync(stoppingToken));
    }

    private void Enqueue(Guid id) => jobs.Enqueue<CalibrationJob>(job => job.RunAsync(id, CancellationToken.None));

    [LoggerMessage(LogLevel.Warning, "The queue of calibrations cannot be reached, and will be tried again: {Cause}")]
    private partial void LogTrouble(string cause);
}
