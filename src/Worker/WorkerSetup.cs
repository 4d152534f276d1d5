using Hangfire;
using Microsoft.Extensions.DependencyInjection;
using MocapWeb.Worker.Jobs;

namespace MocapWeb.Worker;

public static class WorkerSetup
{
    /// <summary>So that a short take's edit does not wait for a long one to settle.</summary>
    private const int SettlesAtOnce = 4;

    /// <summary>Runs queued takes in this process, one at a time since one keeps every core busy, and answers edits beside them.</summary>
    public static IServiceCollection AddWorker(this IServiceCollection services) => services
        .AddHangfire(hangfire => hangfire.UseSimpleAssemblyNameTypeSerializer().UseRecommendedSerializerSettings().UseInMemoryStorage())
        .AddSingleton<LeasedRuns>()
        .AddHostedService<TakeQueue>()
        .AddHostedService<QuickAnswers>()
        .AddHangfireServer(server => (server.WorkerCount, server.Queues) = (1, [TakeJob.Queue]))
        .AddHangfireServer(server => (server.WorkerCount, server.Queues) = (SettlesAtOnce, [SettleJob.Queue]));
}
