using System.Globalization;
using System.Net;
using System.Net.Sockets;
using CliWrap;
using CliWrap.Buffered;

namespace MocapWeb.Cluster;

/// <summary>A real PostgreSQL and a real Redis, on free loopback ports and in a temporary folder.</summary>
public sealed class Services : IAsyncDisposable
{
    /// <summary>PostgreSQL refuses to run as root.</summary>
    private static readonly string[] Unprivileged = Environment.IsPrivilegedProcess ? ["setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"] : [];

    private readonly string folder = Path.Join(Path.GetTempPath(), $"mocapweb-postgres-{Guid.NewGuid():N}");
    private readonly string postgresPort = FreePort(), redisPort = FreePort();
    private Node? postgres, redis;

    public static async Task<Services> StartAsync()
    {
        var services = new Services();
        try
        {
            await RunAsync([.. Unprivileged, Program("initdb"), "-D", services.folder, "-U",
                "mocapweb", "--auth=trust", "--encoding=UTF8", "--locale=C", "--no-sync"]);
            await Task.WhenAll(services.StartPostgresAsync(), services.StartRedisAsync());
            return services;
        }
        catch
        {
            await services.DisposeAsync();
            throw;
        }
    }

    /// <summary>What <c>serve</c> and <c>worker</c> need in order to use these.</summary>
    public string[] Arguments(string database = "postgres") =>
        ["--postgres", $"Host=127.0.0.1;Port={postgresPort};Username=mocapweb;Database={database}", "--redis", $"127.0.0.1:{redisPort}"];

    /// <summary>Runs one of PostgreSQL's client programs against this server.</summary>
    public Task RunClientAsync(string program, params string[] arguments) =>
        RunAsync([Program(program), "-h", "127.0.0.1", "-p", postgresPort, "-U", "mocapweb", .. arguments]);

    public Task StartPostgresAsync() =>
        (postgres = new(Path.GetTempPath(), [.. Unprivileged, Program("postgres"), "-D", folder, "-h", "127.0.0.1", "-p", postgresPort, "-k", ""]))
            .EndOfLineAsync("ready to accept");

    public Task StartRedisAsync() =>
        (redis = new(Path.GetTempPath(), ["redis-server", "--bind", "127.0.0.1", "--port", redisPort, "--save", ""])).EndOfLineAsync("Ready to accept");

    /// <summary>With no checkpoint, so that the next start must recover as after a crash.</summary>
    public async Task CrashPostgresAsync()
    {
        using var node = Interlocked.Exchange(ref postgres, null);
        await (node?.SignalAsync("QUIT") ?? Task.CompletedTask);
    }

    public void CrashRedis() => Interlocked.Exchange(ref redis, null)?.Dispose();

    public async ValueTask DisposeAsync()
    {
        CrashRedis();
        await CrashPostgresAsync();
        if (Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    /// <summary>Debian keeps the server's programs out of PATH.</summary>
    private static string Program(string name) =>
        (Directory.Exists("/usr/lib/postgresql") ? Directory.GetDirectories("/usr/lib/postgresql") : [])
        .Where(version => File.Exists(Path.Join(version, "bin/initdb"))).Max() is { } newest ? Path.Join(newest, "bin", name) : name;

    private static async Task RunAsync(string[] command) =>
        await Cli.Wrap(command[0]).WithArguments(command[1..]).WithWorkingDirectory(Path.GetTempPath()).ExecuteBufferedAsync();

    private static string FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port.ToString(CultureInfo.InvariantCulture);
    }
}
