namespace MocapWeb.Cli.Tests.Team;

/// <summary>A server with accounts, and its first administrator.</summary>
public sealed class Guarded : IAsyncLifetime
{
    public Folder Folder { get; } = new();

    public Server Server { get; private set; } = null!;

    public Visitor Admin { get; private set; } = null!;

    public string SetupLink { get; private set; } = "";

    /// <summary>It makes a take that fails at once, which is all that a question of rights needs.</summary>
    public string EmptyVideo => Folder["empty.mp4"];

    public async Task InitializeAsync()
    {
        await File.WriteAllTextAsync(EmptyVideo, "");
        Server = await Server.StartAsync(Folder, "--public-url", "http://mocap.example.org");
        SetupLink = await Server.Node.EndOfLineAsync("To become its administrator");
        Admin = await Visitor.AcceptAsync(Server, SetupLink, "Admin");
    }

    public Task DisposeAsync()
    {
        Server?.Dispose();
        Folder.Dispose();
        return Task.CompletedTask;
    }
}

[CollectionDefinition(nameof(Guarded))]
public sealed class SharedGuarded : ICollectionFixture<Guarded>;
