using System.Net;
using System.Net.Http.Json;

namespace MocapWeb.Cli.Tests.Serve;

[Collection(nameof(Studio))]
public sealed class FullDiskTests(Studio studio)
{
    [NamespaceFact]
    public async Task An_upload_that_does_not_fit_is_told_so_and_harms_no_other_take()
    {
        using var folder = new Folder();
        await File.WriteAllBytesAsync(folder["large.mp4"], new byte[45 << 20]);
        using var disk = await SmallDisk.MountAsync(folder);
        using var server = await Server.LaunchAsync(folder, disk.MocapWeb);
        var take = await server.UploadAsync(studio.Folder["person.mp4"]);
        await server.WaitAsync(take);

        // One that states its length is refused beforehand; one that does not fills the disk.
        foreach (var isChunked in new[] { false, true })
        {
            await server.Http.SendAsync(
                new(HttpMethod.Post, Server.Takes) { Content = Server.Form(folder["large.mp4"]), Headers = { TransferEncodingChunked = isChunked } })
                .IsProblemAsync(507, "disk is full");
        }

        Assert.Equal(await studio.Server.Http.GetStringAsync($"{studio.DoneTake}/motion.bvh"), await server.Http.GetStringAsync($"{take}/motion.bvh"));
        await server.Http.PostAsJsonAsync($"{take}/annotations", Clicks.On(6, "away")).JsonAsync();
        Assert.Equal(("1", "1"), ((await server.SettleAsync(take)).Text("solvedRevision"), (await server.GetAsync(Server.Takes)).Text("total")));
    }

    [NamespaceFact]
    public async Task On_a_full_disk_the_running_take_fails_health_says_so_and_takes_can_be_deleted_also_after_a_restart()
    {
        using var folder = new Folder();
        using var disk = await SmallDisk.MountAsync(folder);
        using var first = await Server.LaunchAsync(folder, disk.MocapWeb);
        var (one, other) = (await first.UploadAsync(studio.Folder["text.mp4"]), await first.UploadAsync(studio.Folder["text.mp4"]));
        var running = await first.UploadAsync(studio.Folder["endless.mp4"]);
        await first.WaitAsync(running, take => take.Text("status") == "running");
        Assert.Equal("Healthy", await first.Http.GetStringAsync("/healthz"));

        disk.Fill();
        Assert.Matches("^Degraded\n.*disk is full", await first.Http.GetStringAsync("/healthz"));
        Assert.Contains("disk is full", (await first.WaitAsync(running)).Text("error"), StringComparison.Ordinal);
        disk.Fill();
        Assert.Equal(HttpStatusCode.NoContent, (await first.Http.DeleteAsync(one)).StatusCode);

        await first.SignalAsync("TERM");
        disk.Fill();
        using var second = await Server.LaunchAsync(folder, disk.MocapWeb);
        Assert.Equal(HttpStatusCode.NoContent, (await second.Http.DeleteAsync(other)).StatusCode);

        // Another program takes whatever the server frees, until the server has no reserve left.
        await Server.UntilAsync(
            () =>
            {
                disk.Fill();
                return second.Http.PatchAsJsonAsync(running, new { name = $"{Guid.NewGuid()}" });
            },
            answer => answer.StatusCode == HttpStatusCode.InsufficientStorage);
        Assert.Equal(HttpStatusCode.NoContent, (await second.Http.DeleteAsync(running)).StatusCode);
        Assert.Equal("0", (await second.GetAsync(Server.Takes)).Text("total"));
    }

    [NamespaceFact]
    public async Task A_first_start_on_a_full_disk_says_so_in_one_line()
    {
        using var folder = new Folder();
        using var disk = await SmallDisk.MountAsync(folder);
        disk.Fill();

        Assert.Matches("^mocapweb: .*disk.* is full.*$", await Server.RefusalAsync(folder, disk.MocapWeb));
    }
}
