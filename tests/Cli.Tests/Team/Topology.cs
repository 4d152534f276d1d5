using MocapWeb.Cluster;

namespace MocapWeb.Cli.Tests.Team;

/// <summary>Real PostgreSQL and Redis under two API processes and two workers, all started at once on an empty database.</summary>
public sealed class Topology : IAsyncLifetime
{
    public Folder Folder { get; } = new();

    public Services Services { get; private set; } = null!;

    /// <summary>The two API processes, then the two workers.</summary>
    public Server[] Processes { get; } = new Server[4];

    public async Task InitializeAsync()
    {
        Services = await Services.StartAsync();
        await Task.WhenAll(Enumerable.Range(0, Processes.Length).Select(StartAsync));
    }

    /// <summary>Kills the process that was in that place.</summary>
    public async Task StartAsync(int place)
    {
        Processes[place]?.Dispose();
        Processes[place] = await Server.StartAsync(Folder, [place < 2 ? "serve" : "worker", "--json-logs", .. Services.Arguments()]);
    }

    public async Task DisposeAsync()
    {
        Array.ForEach(Processes, process => process?.Dispose());
        await (Services?.DisposeAsync() ?? ValueTask.CompletedTask);
        Folder.Dispose();
    }
}
