using System.Net.Http.Json;
using MocapWeb.Cluster;

namespace MocapWeb.Cli.Tests.Serve;

/// <summary>The server's data folder is a real file system of 40 MB, which only that process can see.</summary>
[Collection(nameof(Studio))]
public sealed class FullDiskTests(Studio studio)
{
    [NamespaceFact]
    public async Task An_upload_that_does_not_fit_is_told_so_and_harms_no_other_take()
    {
        using var folder = new Folder();
        await File.WriteAllBytesAsync(folder["large.mp4"], new byte[45 << 20]);
        using var server = await Server.LaunchAsync(
            folder, [.. Namespaces.OwnMounts, "sh", "-c", """mkdir data && mount -t tmpfs -o size=40m none data && exec "$@" """, "sh", .. Node.MocapWeb]);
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
}
