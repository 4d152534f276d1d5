using System.CommandLine;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using MocapWeb.Api.Health;
using MocapWeb.Api.Live;
using MocapWeb.Domain;
using MocapWeb.Storage;
using MocapWeb.Storage.Database;
using MocapWeb.Storage.Files;
using MocapWeb.Worker;
using OpenTelemetry.Metrics;

namespace MocapWeb.Cli.Serve;

/// <summary>What the processes of one deployment have in common: where the takes, the queue and the live updates are kept.</summary>
internal sealed class Deployment(DataFolder data, PostgresAddress? postgres, string? redis, bool logsJson) : IDisposable
{
    private static readonly Setting Data = new("--data", "DIR", "The folder that keeps the takes; otherwise ~/.local/share/mocapweb");
    private static readonly Setting Postgres = new("--postgres", "CONNECTION", "A team's PostgreSQL, as Host=…;Database=…;Username=…;Password=…");
    private static readonly Setting Redis = new("--redis", "ADDRESS", "A team's Redis, as HOST:PORT");
    private static readonly Option<bool> JsonLogs = new("--json-logs") { Description = "Log a line of JSON for each event, jobs included, to standard error" };

    public static IEnumerable<Option> Options => [Data, Postgres, Redis, JsonLogs];

    public DataFolder Folder => data;

    public bool IsTeam => postgres is not null;

    public static Deployment Open(ParseResult arguments, bool mustBeTeam)
    {
        var (postgres, redis) = (Postgres.In(arguments) is { } text ? PostgresAddress.Parse(text) : null, Redis.In(arguments));
        if ((postgres is null || redis is null) && (mustBeTeam || postgres is not null || redis is not null))
        {
            throw new BadInputException("A team's server and its workers need both --postgres and --redis. Without either, serve does the work itself.");
        }

        var folder = Data.In(arguments)
            ?? Path.Join(Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify), "mocapweb");
        return new(DataFolder.Open(folder, isShared: postgres is not null), postgres, redis, arguments.GetValue(JsonLogs));
    }

    /// <param name="addOwn">Adds what only this kind of process has.</param>
    public WebApplication Build(Action<IServiceCollection> addOwn)
    {
        NativeHeap.KeepCompact();

        // The content root would otherwise be the caller's folder, watched and searched for settings.
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseSockets(sockets => sockets.CreateBoundListenSocket = KeepAlive.Listen);
        ConfigureLogs(builder.Logging);
        builder.Services.AddStorage(data, postgres).AddAnnouncements(redis).AddQueue(postgres).AddHealth();
        builder.Services.AddOpenTelemetry()
            .WithMetrics(metrics => metrics.AddMeter(WorkerSetup.MeterName, "Microsoft.AspNetCore.Hosting", "System.Runtime").AddPrometheusExporter());
        addOwn(builder.Services);

        var app = builder.Build();
        app.MapHealth();
        return app;
    }

    public static async Task StartAsync(WebApplication app, ListenAddresses addresses, CancellationToken ct)
    {
        await app.Services.MigrateStorageAsync(app.Services.MigrateQueue, ct);
        await addresses.ListenAsync(app, ct);
    }

    public void Dispose() => data.Dispose();

    private void ConfigureLogs(ILoggingBuilder logging)
    {
        logging.SetMinimumLevel(LogLevel.Warning).AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);

        // These would log with its stack what is then thrown, and is either told in a sentence or logged by whoever catches it.
        logging.AddFilter("Microsoft.Extensions.Hosting.Internal.Host", LogLevel.Critical).AddFilter("Microsoft.EntityFrameworkCore", LogLevel.Critical);
        if (logsJson)
        {
            logging.AddFilter("MocapWeb", LogLevel.Information).AddJsonConsole(json => (json.TimestampFormat, json.UseUtcTimestamp) = ("O", true));
        }
    }
}
