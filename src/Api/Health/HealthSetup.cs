using Microsoft.Extensions.Diagnostics.HealthChecks;
using MocapWeb.Api.Access;
using StackExchange.Redis;

namespace MocapWeb.Api.Health;

public static class HealthSetup
{
    /// <summary>Without Redis only the live updates stop, so its loss is no reason to turn requests away.</summary>
    public static IServiceCollection AddHealth(this IServiceCollection services) => services.AddHealthChecks()
        .AddCheck<DatabaseHealth>("database")
        .Add(new("redis", provider => new RedisHealth(provider.GetService<IConnectionMultiplexer>()), HealthStatus.Degraded, tags: null))
        .Services;

    public static void MapHealth(this WebApplication app)
    {
        app.MapHealthChecks("/healthz").Allow(Rule.Anybody);
        app.MapHealthChecks("/livez", new() { Predicate = _ => false }).Allow(Rule.Anybody);
    }

    private sealed class RedisHealth(IConnectionMultiplexer? redis) : IHealthCheck
    {
        public Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default) =>
            Task.FromResult(redis?.IsConnected == false ? HealthCheckResult.Degraded("Redis cannot be reached.") : HealthCheckResult.Healthy());
    }
}
