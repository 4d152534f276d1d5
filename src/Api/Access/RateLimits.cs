using System.Globalization;
using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.HttpOverrides;
using MocapWeb.Storage.Files;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace MocapWeb.Api.Access;

/// <summary>How often a client may try a password, and how much it may upload. Each process counts for itself.</summary>
internal static class RateLimits
{
    private const string Guesses = nameof(Guesses), Uploads = nameof(Uploads);
    private const int GuessesPerMinute = 30, UploadsPerMinute = 60;

    public static void AddLimits(this IServiceCollection services, ApiOptions options) => services
        .Configure<ForwardedHeadersOptions>(forwarded =>
        {
            forwarded.ForwardedHeaders = ForwardedHeaders.XForwardedFor;
            options.Proxies.ToList().ForEach(forwarded.KnownIPNetworks.Add);
        })
        .AddRateLimiter(limiter =>
        {
            limiter.AddPolicy(Guesses, context => PerMinute($"{context.Connection.RemoteIpAddress}", GuessesPerMinute));
            limiter.AddPolicy(Uploads, context => IsUpload(context) && context.Credential() is { } credential
                ? PerMinute($"{credential.AccountId}", UploadsPerMinute)
                : RateLimitPartition.GetNoLimiter(""));
            limiter.OnRejected = (rejected, _) =>
            {
                rejected.Lease.TryGetMetadata(MetadataName.RetryAfter, out var wait);
                rejected.HttpContext.Response.Headers.RetryAfter = wait.TotalSeconds.ToString("F0", CultureInfo.InvariantCulture);
                return new(Problems.Of(Status429TooManyRequests, "That was too many in a short time. Wait a minute and try again.")
                    .ExecuteAsync(rejected.HttpContext));
            };
        });

    public static TBuilder LimitGuesses<TBuilder>(this TBuilder routes)
        where TBuilder : IEndpointConventionBuilder => routes.RequireRateLimiting(Guesses);

    public static RouteGroupBuilder LimitUploads(this RouteGroupBuilder takes) => takes.RequireRateLimiting(Uploads).AddEndpointFilter((call, next) =>
    {
        var context = call.HttpContext;
        if (!IsUpload(context) || context.RequestServices.GetRequiredService<DataFolder>().HasRoomForUpload(context.Request.ContentLength ?? 0))
        {
            return next(call);
        }

        // Kestrel would otherwise hang up on a large body, before its sender has read the answer.
        context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = null;
        return ValueTask.FromResult<object?>(Problems.DiskIsFull);
    });

    /// <summary>Among the takes' routes, whatever writes and names no take makes one.</summary>
    private static bool IsUpload(HttpContext context) => !context.Request.OnlyReads() && context.GetRouteValue("id") is null;

    private static RateLimitPartition<string> PerMinute(string client, int count) =>
        RateLimitPartition.GetFixedWindowLimiter(client, _ => new() { PermitLimit = count, Window = TimeSpan.FromMinutes(1) });
}
