using Microsoft.AspNetCore.SignalR.StackExchangeRedis;
using MocapWeb.Domain;
using StackExchange.Redis;

namespace MocapWeb.Api.Live;

public static class LiveSetup
{
    /// <summary>Tells the hub of this process's changes. Through Redis they reach every process's clients, so a worker needs this too.</summary>
    public static IServiceCollection AddAnnouncements(this IServiceCollection services, string? redis)
    {
        var signalR = services.AddSignalR().AddJsonProtocol(json => ApiSetup.UseApiJson(json.PayloadSerializerOptions));
        if (redis is not null)
        {
            var settings = Parse(redis);
            signalR.AddStackExchangeRedis();
            services.AddSingleton<IConnectionMultiplexer>(_ => ConnectionMultiplexer.Connect(settings));
            services.AddOptions<RedisOptions>().Configure<IConnectionMultiplexer>((options, connection) =>
                options.ConnectionFactory = _ => Task.FromResult(connection));
        }

        return services.AddSingleton<ChangeBroadcaster>().AddHostedService(provider => provider.GetRequiredService<ChangeBroadcaster>());
    }

    private static ConfigurationOptions Parse(string redis)
    {
        try
        {
            var settings = ConfigurationOptions.Parse(redis);
            ArgumentOutOfRangeException.ThrowIfZero(redis.Contains("://", StringComparison.Ordinal) ? 0 : settings.EndPoints.Count);
            (settings.AbortOnConnectFail, settings.BacklogPolicy, settings.ReconnectRetryPolicy) = (false, BacklogPolicy.FailFast, new LinearRetry(1000));
            return settings;
        }
        catch (ArgumentException)
        {
            throw new BadInputException("--redis must be an address such as cache:6379, or cache:6379,password=…");
        }
    }
}
