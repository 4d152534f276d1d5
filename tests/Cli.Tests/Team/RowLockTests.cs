using Microsoft.Extensions.DependencyInjection;
using MocapWeb.Cluster;
using MocapWeb.Storage;
using MocapWeb.Storage.Database;
using MocapWeb.Storage.Files;
using MocapWeb.Storage.Takes;

namespace MocapWeb.Cli.Tests.Team;

public sealed class RowLockTests
{
    [Fact]
    public async Task One_who_freezes_with_a_takes_lock_loses_it_and_changes_nothing()
    {
        using var folder = new Folder();
        await using var postgres = await Services.StartAsync();
        using var data = DataFolder.Open(folder.Path, isShared: true);
        await using var services = new ServiceCollection().AddStorage(data, PostgresAddress.Parse(postgres.Arguments()[1])).BuildServiceProvider();
        await services.MigrateStorageAsync(null, default);
        var (takes, id) = (services.GetRequiredService<TakeStore>(), Guid.NewGuid());
        Directory.CreateDirectory(data.ScratchOf(id).Path);
        await takes.AddAsync(new(id, "first", new()));

        var frozen = await Assert.ThrowsAnyAsync<Exception>(() => takes.ChangeAsync(id, take =>
        {
            take.Name = "frozen";
            Task.Run(() => takes.ChangeAsync(id, other => other.Name = "other")).Wait(Server.Patience);
        }));

        Assert.Equal((true, "other"), (frozen.MeansDatabaseIsAway(), (await takes.GetAsync(id, default)).Name));
    }
}
