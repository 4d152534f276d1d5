using Microsoft.Extensions.Diagnostics.HealthChecks;
using MocapWeb.Storage.Files;

namespace MocapWeb.Api.Health;

/// <summary>Never unhealthy: a load balancer would then turn away the requests that free some space.</summary>
internal sealed class DiskHealth(DataFolder data) : IHealthCheck
{
    public Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default) =>
        Task.FromResult(data.HasRoomForUpload(0) ? HealthCheckResult.Healthy() : HealthCheckResult.Degraded("The data folder's disk is full."));
}
