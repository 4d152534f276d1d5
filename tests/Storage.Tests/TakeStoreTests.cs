using Microsoft.Extensions.DependencyInjection;
using MocapWeb.Domain;
using MocapWeb.Storage.Files;
using MocapWeb.Storage.Takes;

namespace MocapWeb.Storage.Tests;

public sealed class TakeStoreTests : IAsyncLifetime
{
    private readonly DataFolder data = DataFolder.Open(Directory.CreateTempSubdirectory("mocapweb-ü; ").FullName);
    private readonly Guid id = Guid.NewGuid();
    private TakeStore takes = null!;

    public async Task InitializeAsync()
    {
        var services = new ServiceCollection().AddStorage(data).BuildServiceProvider();
        await services.MigrateStorageAsync(default);
        takes = services.GetRequiredService<TakeStore>();
        Directory.CreateDirectory(data.ScratchOf(id).Path);
        await takes.AddAsync(new Take(id, "", new CaptureOptions { HeightMetres = 1.8 }));
    }

    public Task DisposeAsync()
    {
        data.Dispose();
        Directory.Delete(data.Root, recursive: true);
        return Task.CompletedTask;
    }

    [Fact]
    public async Task A_row_reads_back_with_its_options_and_its_time_in_utc()
    {
        var take = (await takes.FindAsync(id, default))!;

        Assert.Equal((new CaptureOptions { HeightMetres = 1.8 }, DateTimeKind.Utc), (take.Options, take.CreatedAt.Kind));
    }

    [Fact]
    public async Task A_change_that_another_overtakes_is_applied_again_and_neither_is_lost()
    {
        var overtaken = false;
        var take = await takes.ChangeAsync(id, take =>
        {
            if (!overtaken)
            {
                overtaken = true;
                takes.ChangeAsync(id, other => other.Name += "first ").Wait();
            }

            take.Name += "second";
        });

        Assert.Equal(("first second", 2), (take!.Name, take.Version));
    }

    [Fact]
    public async Task Only_real_changes_are_announced_and_only_a_return_to_the_queue_asks_for_a_job()
    {
        var heard = new List<string>();
        takes.Changed += take => heard.Add(take.Status.ToString());
        takes.Queued += _ => heard.Add("job");

        foreach (var change in new Action<Take>[] { take => take.Name = "a", take => take.Cancel(), take => take.Cancel(), take => take.Retry(null) })
        {
            await takes.ChangeAsync(id, change);
        }

        Assert.Equal(["Queued", "Cancelled", "Queued", "job"], heard);
    }

    [Fact]
    public async Task A_second_run_of_a_job_takes_the_lease_from_the_first()
    {
        var (first, second) = (Guid.NewGuid(), Guid.NewGuid());
        await takes.ChangeAsync(id, take => take.Start(first));

        var take = (await takes.ChangeAsync(id, take => take.Start(second)))!;

        Assert.Equal((false, true), (take.IsLeasedTo(first), take.IsLeasedTo(second)));
    }

    [Theory]
    [InlineData(false, TakeStatus.Failed)]
    [InlineData(true, TakeStatus.Running)]
    public async Task A_take_fails_after_three_crashes_but_not_after_three_orderly_stops(bool orderly, TakeStatus expected)
    {
        for (var run = 0; run < 3; run++)
        {
            Assert.Equal(TakeStatus.Running, (await takes.ChangeAsync(id, take => take.Start(Guid.NewGuid())))!.Status);
            if (orderly)
            {
                await takes.ChangeAsync(id, take => take.Suspend());
            }
        }

        Assert.Equal(expected, (await takes.ChangeAsync(id, take => take.Start(Guid.NewGuid())))!.Status);
    }

    [Fact]
    public void Opening_the_folder_clears_half_written_files_and_nothing_else()
    {
        string[] leftovers = [data.ScratchOf(Guid.NewGuid()).SourcePath(0), Path.Join(data.FolderOf(id).Path, "x.partial")];
        string[] kept = [data.FolderOf(id).SourcePath(0), Path.Join(data.Root, "scratch/mine/notes.txt"), Path.Join(data.Root, "takes/mine/x.partial")];
        foreach (var path in leftovers.Concat(kept))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllText(path, "");
        }

        data.Dispose();
        DataFolder.Open(data.Root).Dispose();

        Assert.Equal(kept, leftovers.Concat(kept).Where(File.Exists));
    }
}
