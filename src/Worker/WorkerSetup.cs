using Hangfire;
using Microsoft.Extensions.DependencyInjection;
using MocapWeb.Worker.Jobs;

namespace MocapWeb.Worker;

public static class WorkerSetup
{
    /// <summary>Runs queued takes in this process, one at a time, since one take keeps every core busy.</summary>
    public static IServiceCollection AddWorker(this IServiceCollection services) => services
        .AddHangfire(hangfire => hangfire.UseSimpleAssemblyNameTypeSerializer().UseRecommendedSerializerSettings().UseInMemoryStorage())
        .AddHostedService<TakeQueue>()
        .AddHangfireServer(server => (server.WorkerCount, server.Queues) = (1, [TakeJob.Queue]));
}
