using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using MocapWeb.Domain;
using MocapWeb.Storage.Calibrations;
using MocapWeb.Storage.Database;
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
        await services.MigrateStorageAsync(null, default);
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

        Assert.Equal((new CaptureOptions { HeightMetres = 1.8 }, DateTimeKind.Utc), (take.Options with { Views = [] }, take.CreatedAt.Kind));
        Assert.Empty(take.Options.Views);
    }

    [Fact]
    public async Task Changes_made_at_once_are_applied_in_turn_and_none_is_lost()
    {
        await Task.WhenAll(Enumerable.Range(0, 20).Select(_ => Task.Run(() => takes.ChangeAsync(id, take => take.Name += "x"))));

        var take = await takes.GetAsync(id, default);
        Assert.Equal((20, 20), (take.Name.Length, take.Version));
    }

    [Fact]
    public async Task Only_real_changes_are_announced_and_only_a_return_to_the_queue_asks_for_a_job()
    {
        var heard = new List<string>();
        takes.Changed += take => heard.Add(take.Status.ToString());
        takes.Waiting += _ => heard.Add("job");

        foreach (var change in new Action<Take>[]
        {
            take => take.Name = "a",
            take => take.Beat(),
            take => take.Cancel(),
            take => take.Cancel(),
            take => take.Retry(null),
        })
        {
            await takes.ChangeAsync(id, change);
        }

        Assert.Equal(["Queued", "Cancelled", "Queued", "job"], heard);
    }

    [Fact]
    public async Task A_lease_passes_to_a_second_run_only_once_the_first_has_stopped_beating()
    {
        var (first, second, watch) = (Guid.NewGuid(), Guid.NewGuid(), new LeaseWatch(takes));
        await StartAsync(first);
        for (var look = 0; look < 5; look++)
        {
            await takes.ChangeAsync(id, take => take.Beat());
            await watch.LookAsync(patience: 2, default);
        }

        await watch.LookAsync(patience: 2, default);
        Assert.True((await StartAsync(second)).IsLeasedTo(first));
        await watch.LookAsync(patience: 2, default);
        Assert.True((await StartAsync(second)).IsLeasedTo(second));
    }

    [Theory]
    [InlineData(false, TakeStatus.Failed)]
    [InlineData(true, TakeStatus.Running)]
    public async Task A_take_fails_after_three_crashes_but_not_after_three_orderly_stops(bool orderly, TakeStatus expected)
    {
        for (var run = 0; run < 3; run++)
        {
            Assert.Equal(TakeStatus.Running, (await StartAsync(Guid.NewGuid())).Status);
            if (orderly)
            {
                await takes.ChangeAsync(id, take => take.Suspend());
            }

            await new LeaseWatch(takes).LookAsync(patience: 0, default);
        }

        Assert.Equal(expected, (await StartAsync(Guid.NewGuid())).Status);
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

    [Fact]
    public async Task An_option_from_a_newer_release_is_refused_and_not_dropped()
    {
        await using (var database = new SqliteDatabase(data.DatabasePath))
        {
            await database.Database.ExecuteSqlAsync($"UPDATE Takes SET Options = {"""{"heightMetres":1.8,"tentacles":true}"""}");
        }

        Assert.Contains("newer release", (await Assert.ThrowsAsync<ConflictException>(() => takes.GetAsync(id, default))).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_calibration_from_a_newer_release_is_listed_with_that_cause_and_left_as_it_is()
    {
        var (calibrations, run) = (new CalibrationStore(data), new CalibrationRun(Guid.NewGuid(), null, DateTime.UtcNow, 0.6, ["a", "b"]));
        Directory.CreateDirectory(data.ScratchOf(run.Id).Path);
        calibrations.Add(run);
        var path = Path.Join(data.Root, "calibrations", run.Id.ToString(), "calibration.bin");
        var bytes = File.ReadAllBytes(path);
        bytes[1 + "MocapWeb calibration".Length]++;
        File.WriteAllBytes(path, bytes);

        Assert.Null(calibrations.Change(run.Id, now => now with { Progress = 1 }));

        Assert.Contains("newer release", Assert.Single(calibrations.List(null)).Error, StringComparison.Ordinal);
        Assert.Equal(bytes, File.ReadAllBytes(path));
    }

    private async Task<Take> StartAsync(Guid run) => (await takes.ChangeAsync(id, take => take.Start(run, TakeWork.Capture)))!;
}
