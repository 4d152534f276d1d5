using Hangfire;
using Hangfire.PostgreSql;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using MocapWeb.Storage.Database;
using MocapWeb.Worker.Jobs;

namespace MocapWeb.Worker;

public static class WorkerSetup
{
    /// <summary>Names the meter of the queue's depth and the stages' times.</summary>
    public const string MeterName = JobMetrics.MeterName;

    /// <summary>So that a short take's edit does not wait for a long one to settle.</summary>
    private const int SettlesAtOnce = 4;

    /// <summary>Queues a job for each take that waits: in PostgreSQL, for any process to run, or else in memory.</summary>
    public static IServiceCollection AddQueue(this IServiceCollection services, PostgresAddress? postgres) => services
        .AddHangfire(hangfire =>
        {
            hangfire.UseSimpleAssemblyNameTypeSerializer().UseRecommendedSerializerSettings();
            if (postgres is null)
            {
                hangfire.UseInMemoryStorage();
                return;
            }

            // Long polling wakes a worker at once; the interval covers a notification that was missed.
            hangfire.UsePostgreSqlStorage(
                storage => storage.UseNpgsqlConnection(postgres.ConnectionString),
                new PostgreSqlStorageOptions { EnableLongPolling = true, UseSlidingInvisibilityTimeout = true, QueuePollInterval = TimeSpan.FromSeconds(1) });
        })
        .AddSingleton<JobMetrics>()
        .AddSingleton<PriorityGate>()
        .AddHostedService<TakeQueue>()
        .AddHostedService<CalibrationQueue>()
        .AddHostedService<ScratchSweep>();

    /// <summary>Runs queued takes in this process, one at a time since one keeps every core busy, and settles edits and fits bodies beside them.</summary>
    public static IServiceCollection AddWorker(this IServiceCollection services) => services
        .AddSingleton<LeasedRuns>()
        .AddHostedService<BodyFitQueue>()
        .AddHangfireServer(server => (server.WorkerCount, server.Queues) = (1, [BodyFitJob.Queue]))
        .AddHangfireServer(server => (server.WorkerCount, server.Queues) = (1, [CalibrationJob.Queue, TakeJob.Queue]))
        .AddHangfireServer(server => (server.WorkerCount, server.Queues) = (SettlesAtOnce, [SettleJob.Queue]));

    /// <summary>Runs a local solve for each edit, in a process that takes edits.</summary>
    public static IServiceCollection AddQuickAnswers(this IServiceCollection services) => services.AddHostedService<LocalSolveService>();

    /// <summary>Creates Hangfire's tables or brings them up to date, which it does on first use.</summary>
    public static void MigrateQueue(this IServiceProvider services) => services.GetRequiredService<JobStorage>();

    /// <summary>The caller must give it a rule. Hangfire's own, that local requests may enter, means everybody behind a proxy.</summary>
    public static IEndpointConventionBuilder MapJobs(this IEndpointRouteBuilder app) => app.MapHangfireDashboard(
        "/jobs", new DashboardOptions { Authorization = [], DashboardTitle = "MocapWeb's jobs", DisplayStorageConnectionString = false, IsReadOnlyFunc = _ => true });
}
