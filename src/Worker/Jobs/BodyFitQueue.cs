using System.Threading.Channels;
using Hangfire;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using MocapWeb.Storage.Takes;

namespace MocapWeb.Worker.Jobs;

/// <summary>Keeps one <see cref="BodyFitJob"/> in the queue while any take awaits its body: at once, and by a sweep for what was put off.</summary>
internal sealed partial class BodyFitQueue(TakeStore takes, IBackgroundJobClient jobs, JobStorage storage, ILogger<BodyFitQueue> logger)
    : BackgroundService
{
    private static readonly TimeSpan SweepEvery = TimeSpan.FromSeconds(5);

    private readonly Channel<bool> nudges = Channel.CreateBounded<bool>(1);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        takes.Changed += take => _ = take.AwaitsFigure && nudges.Writer.TryWrite(true);
        await using var sweep = new Timer(_ => nudges.Writer.TryWrite(true), null, SweepEvery, SweepEvery);
        await foreach (var _ in nudges.Reader.ReadAllAsync(stoppingToken))
        {
            try
            {
                if (await takes.ListAwaitingFigureAsync(stoppingToken) is not [] && storage.GetMonitoringApi().EnqueuedCount(BodyFitJob.Queue) == 0)
                {
                    jobs.Enqueue<BodyFitJob>(job => job.RunAsync(CancellationToken.None));
                }
            }
            catch (Exception error) when (!stoppingToken.IsCancellationRequested)
            {
                LogTrouble(error.GetBaseException().Message);
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "The queue of bodies cannot be reached, and will be tried again: {Cause}")]
    private partial void LogTrouble(string cause);
}
