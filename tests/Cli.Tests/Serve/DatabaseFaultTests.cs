using Microsoft.Data.Sqlite;
using MocapWeb.Cli.Tests.Releases;
using MocapWeb.Cluster;

namespace MocapWeb.Cli.Tests.Serve;

/// <summary>A start on a database that cannot be trusted says why in one line, and makes nothing worse.</summary>
public sealed class DatabaseFaultTests : IAsyncLifetime, IDisposable
{
    private const string FromTheFuture = """INSERT INTO "__EFMigrationsHistory" VALUES ('29990101000000_Future', '99.0.0')""";

    private readonly Folder folder = new();

    private string Database => folder["data/mocapweb.db"];

    public Task InitializeAsync() => Release.UnpackFixtureAsync("2277507", "sqlite", folder);

    public Task DisposeAsync() => Task.CompletedTask;

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(50)]
    [InlineData(90_000)]
    public async Task A_truncated_database_is_named_and_left_as_it_is(int length)
    {
        var rest = (await File.ReadAllBytesAsync(Database))[..length];
        await File.WriteAllBytesAsync(Database, rest);

        await RefusedAsync("mocapweb.db is damaged.*backup");

        Assert.Equal(rest, await File.ReadAllBytesAsync(Database));
    }

    [Fact]
    public async Task An_empty_or_missing_database_beside_takes_is_refused_until_they_are_moved_aside()
    {
        await File.WriteAllBytesAsync(Database, []);
        await RefusedAsync("missing or empty.*3 takes");
        File.Delete(Database);
        await RefusedAsync("missing or empty.*3 takes");

        Directory.Move(folder["data/takes"], folder["aside"]);
        using var server = await Server.StartAsync(folder);

        Assert.Equal("0", (await server.GetAsync(Server.Takes)).Text("total"));
    }

    [Fact]
    public async Task Takes_that_the_database_does_not_list_are_counted_in_the_log()
    {
        await RunSqlAsync("DELETE FROM Takes");

        using var server = await Server.StartAsync(folder);

        Assert.Contains("does not list 3 of the takes", (await server.SignalAsync("TERM")).Log, StringComparison.Ordinal);
        Assert.Equal(3, Directory.GetDirectories(folder["data/takes"]).Length);
    }

    [Fact]
    public async Task A_newer_releases_sqlite_database_is_refused()
    {
        await RunSqlAsync(FromTheFuture);

        await RefusedAsync("newer release");
    }

    [Fact]
    public async Task Postgresql_is_refused_when_it_is_empty_beside_takes_and_when_it_is_a_newer_releases()
    {
        await using var services = await Services.StartAsync();
        await RefusedAsync("missing or empty.*3 takes", services.Arguments());

        using var team = new Folder();
        await Release.UnpackFixtureAsync("2277507", "postgres", team);
        await services.RunClientAsync(
            "psql", "--no-psqlrc", "--set=ON_ERROR_STOP=1", "--file", team["dump.sql"], "-c", "SET search_path TO public", "-c", FromTheFuture, "postgres");
        await RefusedAsync("newer release", services.Arguments());
    }

    private async Task RunSqlAsync(string sql)
    {
        await using var connection = new SqliteConnection(new SqliteConnectionStringBuilder { DataSource = Database, Pooling = false }.ConnectionString);
        await connection.OpenAsync();
        await using var command = new SqliteCommand(sql, connection);
        await command.ExecuteNonQueryAsync();
    }

    private async Task RefusedAsync(string pattern, params string[] arguments) =>
        Assert.Matches($"^mocapweb: .*{pattern}.*$", await Server.RefusalAsync(folder, [.. Node.MocapWeb, .. arguments]));
}
