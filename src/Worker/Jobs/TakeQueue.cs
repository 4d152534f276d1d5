using System.Threading.Channels;
using Hangfire;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using MocapWeb.Storage.Files;
using MocapWeb.Storage.Takes;

namespace MocapWeb.Worker.Jobs;

/// <summary>
/// Keeps a job in the queue for every waiting take. It adds one as soon as a take begins to wait, and sweeps now and then
/// for what a crash has left: runs that died, and takes whose job never reached the queue.
/// </summary>
internal sealed partial class TakeQueue(TakeStore takes, IBackgroundJobClient jobs,
    JobStorage storage, DataFolder data, JobMetrics metrics, ILogger<TakeQueue> logger)
    : BackgroundService
{
    private const int SilentSweeps = 6;

    private static readonly TimeSpan SweepEvery = TimeSpan.FromSeconds(2.5);

    private readonly Channel<TakeWork> wanted = Channel.CreateUnbounded<TakeWork>();
    private readonly LeaseWatch leases = new(takes);

    public static string NameOf(TakeWork work) => work == TakeWork.Capture ? TakeJob.Queue : SettleJob.Queue;

    public override async Task StartAsync(CancellationToken cancellationToken)
    {
        takes.Waiting += work => wanted.Writer.TryWrite(work);
        if (!data.IsShared)
        {
            // This process is alone, so whatever held a lease before it is dead.
            (await leases.LookAsync(patience: 0, cancellationToken)).ToList().ForEach(Enqueue);
        }

        await base.StartAsync(cancellationToken);
    }

    protected override Task ExecuteAsync(CancellationToken stoppingToken) => Task.WhenAll(ForwardAsync(stoppingToken), SweepAsync(stoppingToken));

    private async Task ForwardAsync(CancellationToken ct)
    {
        await foreach (var work in wanted.Reader.ReadAllAsync(ct))
        {
            try
            {
                Enqueue(work);
            }
            catch (Exception error)
            {
                LogTrouble(error.GetBaseException().Message);
            }
        }
    }

    private async Task SweepAsync(CancellationToken ct)
    {
        while (true)
        {
            await Task.Delay(SweepEvery, ct);
            try
            {
                var awaited = await leases.LookAsync(SilentSweeps, ct);
                foreach (var work in Enum.GetValues<TakeWork>())
                {
                    var count = awaited.Count(each => each == work);
                    metrics.RecordDepth(work, count);
                    for (var queued = count == 0 ? 0 : storage.GetMonitoringApi().EnqueuedCount(NameOf(work)); queued < count; queued++)
                    {
                        Enqueue(work);
                    }
                }
            }
            catch (Exception error) when (!ct.IsCancellationRequested)
            {
                LogTrouble(error.GetBaseException().Message);
            }
        }
    }

    private void Enqueue(TakeWork work) => _ = work == TakeWork.Capture
        ? jobs.Enqueue<TakeJob>(job => job.RunAsync(CancellationToken.None))
        : jobs.Enqueue<SettleJob>(job => job.RunAsync(CancellationToken.None));

    [LoggerMessage(LogLevel.Warning, "The queue cannot be reached, and will be tried again: {Cause}")]
    private partial void LogTrouble(string cause);
}
