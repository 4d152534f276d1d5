using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using System.Threading.Channels;
using Microsoft.AspNetCore.SignalR.Client;

namespace MocapWeb.Cli.Tests.Serve;

[Collection(nameof(Studio))]
public sealed class TakeTests(Studio studio)
{
    private readonly Server server = studio.Server;

    [Fact]
    public async Task An_upload_becomes_a_done_take_that_knows_its_video()
    {
        var take = await server.GetAsync(studio.DoneTake);

        string[] fields = ["name", "status", "progress", "stage", "error", "revision", "solvedRevision", "frameCount", "durationSeconds", "hasVideo"];
        Assert.Equal(["clip", "done", "1", null, null, "0", "0", "12", "1", "true"], fields.Select(take.Text));
    }

    [Fact]
    public async Task The_hub_tells_a_take_from_upload_to_deletion_with_progress_that_only_rises()
    {
        var (changes, deleted) = (Channel.CreateUnbounded<JsonNode>(), new TaskCompletionSource<string>());
        await using var hub = new HubConnectionBuilder().WithUrl(new Uri(server.Http.BaseAddress!, "/hubs/takes")).Build();
        hub.On<JsonNode>("takeChanged", take => changes.Writer.TryWrite(take));
        hub.On<string>("takeDeleted", id => deleted.TrySetResult(id));
        await Listener.StartAsync(hub);

        var address = await server.UploadAsync(studio.Folder["person.mp4"]);
        await server.WaitAsync(address);
        await server.Http.DeleteAsync(address);

        Assert.Equal(Path.GetFileName(address), await deleted.Task.WaitAsync(Server.Patience));
        changes.Writer.Complete();
        var heard = await changes.Reader.ReadAllAsync()
            .Where(take => take.Text("id") == Path.GetFileName(address))
            .OrderBy(take => (long)take["version"]!)
            .ToListAsync();
        Assert.Equal(["queued", "running", "done"], heard.Select(take => take.Text("status")).Distinct());
        Assert.Equal(["ingest", "track", "solve"], heard.Select(take => take.Text("stage")).OfType<string>().Distinct());
        var progress = heard.Select(take => (double)take["progress"]!).ToList();
        Assert.Equal(progress.Order(), progress);
    }

    [Theory]
    [MemberData(nameof(Studio.BadClips), MemberType = typeof(Studio))]
    public async Task A_bad_video_ends_as_a_failed_take_that_names_the_cause(string clip, string cause)
    {
        var address = await server.UploadAsync(studio.Folder[clip]);

        var take = await server.WaitAsync(address);

        Assert.Equal(("failed", null), (take.Text("status"), take.Text("solvedRevision")));
        Assert.Contains(cause, take.Text("error"), StringComparison.Ordinal);
        await server.Http.GetAsync($"{address}/motion.bvh").IsProblemAsync(409, cause);
    }

    [Fact]
    public async Task Cancel_and_delete_stop_running_work_so_that_the_next_take_runs()
    {
        var (cancelled, deleted) = (await server.UploadAsync(studio.Folder["endless.mp4"]), await server.UploadAsync(studio.Folder["endless.mp4"]));
        var next = await server.UploadAsync(studio.Folder["empty.mp4"]);

        await server.WaitAsync(cancelled, take => (double)take["progress"]! > 0);
        await server.Http.PostAsync($"{cancelled}/retry", null).IsProblemAsync(409, "cancel it first");
        await server.Http.GetAsync($"{cancelled}/motion.json").IsProblemAsync(409, "no motion yet");
        await server.Http.GetAsync($"{cancelled}/views/0/video.mp4").IsProblemAsync(409, "no preview yet");
        await server.Http.PostAsync($"{cancelled}/cancel", null).JsonAsync();

        await server.WaitAsync(deleted, take => (double)take["progress"]! > 0);
        Assert.Equal(HttpStatusCode.NoContent, (await server.Http.DeleteAsync(deleted)).StatusCode);

        Assert.Equal("failed", (await server.WaitAsync(next)).Text("status"));
        Assert.Equal("cancelled", (await server.GetAsync(cancelled)).Text("status"));
        Assert.Single(Directory.GetFiles(studio.FolderOf(cancelled)));
        await server.Http.GetAsync(deleted).IsProblemAsync(404, "no such take");
        Assert.False(Directory.Exists(studio.FolderOf(deleted)));
    }

    [Fact]
    public async Task A_retry_solves_with_new_options_and_does_not_read_the_video_again()
    {
        var address = await server.UploadAsync(studio.Folder["person.mp4"]);
        await server.WaitAsync(address);
        File.Delete(Path.Join(studio.FolderOf(address), "view-0-source"));

        await server.Http.PostAsJsonAsync($"{address}/retry", new { heightMetres = 1.5, focalLengthMillimetres = 28 }).JsonAsync();

        var take = await server.WaitAsync(address);
        Assert.Equal(("done", "1.5", "28"), (take.Text("status"), take.Text("heightMetres"), take.Text("focalLengthMillimetres")));
        var motion = await server.GetAsync($"{address}/motion.json");
        Assert.Equal(("given", "given"), (motion.Text("heightSource"), motion["views"]![0]!.Text("focalSource")));
        Assert.Equal(1.5, (double)motion["heightMetres"]!, 0.02);
    }

    [Fact]
    public async Task A_refused_change_leaves_the_take_as_it_was()
    {
        var (address, before) = (studio.DoneTake, await server.Http.GetStringAsync(studio.DoneTake));

        await server.Http.PostAsync($"{address}/cancel", null).IsProblemAsync(409, "already ended");
        await server.Http.PostAsJsonAsync($"{address}/retry", new { heightMetres = 180 }).IsProblemAsync(400, "heightMetres must be");
        await server.Http.PostAsJsonAsync($"{address}/retry", new { height = 1.8 }).IsProblemAsync(400, "$.height");
        await server.Http.PatchAsJsonAsync(address, new { name = " " }).IsProblemAsync(400, "name must be");
        await server.Http.PatchAsJsonAsync(address, new { name = "two\nlines" }).IsProblemAsync(400, "name must be");
        await server.Http.PatchAsync(address, null).IsProblemAsync(400, "name must be");
        await server.Http.PatchAsync(address, new StringContent("name=x")).IsProblemAsync(415, "JSON");

        Assert.Equal(before, await server.Http.GetStringAsync(address));
    }

    [Fact]
    public async Task The_list_is_paged_and_newest_first()
    {
        var before = (int)(await server.GetAsync(Server.Takes))["total"]!;
        foreach (var name in new[] { "a", "b", "c", "d" })
        {
            await server.WaitAsync(await server.UploadAsync(studio.Folder["empty.mp4"], $"{name}.mov"));
        }

        var page = await server.GetAsync($"{Server.Takes}?offset=1&limit=2");

        Assert.Equal(["c", "b"], page["items"]!.AsArray().Select(take => take!.Text("name")));
        Assert.Equal(before + 4, (int)page["total"]!);
        await server.Http.GetAsync($"{Server.Takes}?limit=0").IsProblemAsync(400, "limit must be");
    }
}
