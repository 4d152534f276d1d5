using Hangfire;
using Microsoft.Extensions.Hosting;
using MocapWeb.Storage.Takes;

namespace MocapWeb.Worker.Jobs;

/// <summary>Gives every waiting take a job: at start those left unfinished, then each as it is queued.</summary>
internal sealed class TakeQueue(TakeStore takes, IBackgroundJobClient jobs) : IHostedService
{
    public async Task StartAsync(CancellationToken cancellationToken)
    {
        takes.Queued += Enqueue;
        foreach (var id in await takes.ListUnfinishedAsync(cancellationToken))
        {
            Enqueue(id);
        }
    }

    public Task StopAsync(CancellationToken cancellationToken)
    {
        takes.Queued -= Enqueue;
        return Task.CompletedTask;
    }

    private void Enqueue(Guid id) => jobs.Enqueue<TakeJob>(job => job.RunAsync(id, CancellationToken.None));
}
