using Microsoft.Extensions.Diagnostics.HealthChecks;
using MocapWeb.Storage.Takes;

namespace MocapWeb.Api.Health;

/// <summary>Healthy when a query succeeds; one that throws counts as unhealthy.</summary>
internal sealed class DatabaseHealth(TakeStore takes) : IHealthCheck
{
    public async Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default)
    {
        await takes.FindAsync(Guid.Empty, cancellationToken);
        return HealthCheckResult.Healthy();
    }
}
