using Hangfire;
using Microsoft.Extensions.Hosting;
using MocapWeb.Storage.Calibrations;

namespace MocapWeb.Worker.Jobs;

/// <summary>Queues a job for each new calibration, and at the start for each that a shutdown or a crash left unfinished.</summary>
internal sealed class CalibrationQueue(CalibrationStore calibrations, IBackgroundJobClient jobs) : IHostedService
{
    public Task StartAsync(CancellationToken cancellationToken)
    {
        calibrations.Waiting += Enqueue;
        calibrations.Unfinished.ToList().ForEach(Enqueue);
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    private void Enqueue(Guid id) => jobs.Enqueue<CalibrationJob>(job => job.RunAsync(id, CancellationToken.None));
}
