using Microsoft.Extensions.Diagnostics.HealthChecks;
using MocapWeb.Api.Access;
using StackExchange.Redis;

namespace MocapWeb.Api.Health;

public static class HealthSetup
{
    private const string Disk = "disk";

    /// <summary>Without Redis only the live updates stop, so its loss is no reason to turn requests away.</summary>
    public static IServiceCollection AddHealth(this IServiceCollection services) => services.AddHealthChecks()
        .AddCheck<DatabaseHealth>("database")
        .AddCheck<DiskHealth>(Disk)
        .Add(new("redis", provider => new RedisHealth(provider.GetService<IConnectionMultiplexer>()), HealthStatus.Degraded, tags: null))
        .Services;

    public static void MapHealth(this WebApplication app)
    {
        app.MapHealthChecks("/healthz", new() { ResponseWriter = WriteAsync }).Allow(Rule.Anybody);
        app.MapHealthChecks("/livez", new() { Predicate = _ => false }).Allow(Rule.Anybody);
    }

    /// <summary>The status, and on a second line the one cause that is within the machine.</summary>
    private static Task WriteAsync(HttpContext context, HealthReport report)
    {
        context.Response.ContentType = "text/plain";
        return context.Response.WriteAsync($"{report.Status}\n{report.Entries[Disk].Description}".TrimEnd());
    }

    private sealed class RedisHealth(IConnectionMultiplexer? redis) : IHealthCheck
    {
        public Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default) =>
            Task.FromResult(redis?.IsConnected == false ? HealthCheckResult.Degraded("Redis cannot be reached.") : HealthCheckResult.Healthy());
    }
}
