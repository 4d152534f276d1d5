using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Microsoft.Data.Sqlite;

namespace MocapWeb.Cli.Tests.Releases;

/// <summary>The first release's take of a squat, which is trimmed to start at 0.4 s and has edits on frames 3, 9 and 1 to 5.</summary>
public sealed class EarlierResultTests : IDisposable
{
    private readonly Folder folder = new();
    private string take = "";

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task The_user_is_told_before_a_newer_solver_changes_a_motion_and_can_go_back_and_forth()
    {
        using var server = await StartAsync();
        var (before, old) = (await StateAsync(server), await server.GetAsync(take));
        Assert.Equal(("true", "true", "[]"), (old.Text("hasOutdatedSolver"), old.Text("hasOutdatedTracker"), old.Text("earlierResults")));

        await server.Http.DeleteAsync($"{take}/annotations/{(await server.GetAsync($"{take}/annotations"))[0]!["id"]}");
        await server.SettleAsync(take);
        await server.Http.PostAsJsonAsync($"{take}/annotations", Clicks.On(6, "away")).JsonAsync();
        var (edited, after) = (await server.SettleAsync(take), await StateAsync(server));
        Assert.Equal(("false", "true"), (edited.Text("hasOutdatedSolver"), edited.Text("hasOutdatedTracker")));
        Assert.StartsWith("solver ", (await server.GetAsync($"{take}/motion.json"))["solvedWith"]!.Text("solver"), StringComparison.Ordinal);
        Assert.NotEqual(before, after);

        var restored = await RestoreAsync(server, edited).JsonAsync();
        await RestoreAsync(server, edited).IsProblemAsync(404, "gone back to it already");
        Assert.Equal((before, restored.Text("revision"), "true"), (await StateAsync(server), restored.Text("solvedRevision"), restored.Text("hasOutdatedSolver")));
        Assert.Equal(old.Text("bodyVersion"), (await server.FittedAsync(take)).Text("bodyVersion"));

        // An edit of the restored result must not cost the work that was gone back from.
        await server.Http.PostAsJsonAsync($"{take}/annotations", Clicks.On(1, "toward")).JsonAsync();
        Assert.Equal(2, (await server.SettleAsync(take))["earlierResults"]!.AsArray().Count);
        await RestoreAsync(server, restored).JsonAsync();
        Assert.Equal(after, await StateAsync(server));
    }

    [Fact]
    public async Task A_retry_that_tracks_another_range_anew_keeps_the_edits_on_their_moments_and_the_earlier_result()
    {
        using var server = await StartAsync();
        var (before, frameCount) = (await StateAsync(server), (int)(await server.GetAsync(take))["frameCount"]!);

        await server.Http.PostAsJsonAsync($"{take}/retry", new { heightMetres = 1.5, footage = new { endSeconds = 1.7 } }).JsonAsync();
        var retried = await server.WaitAsync(take);

        var added = (int)retried["frameCount"]! - frameCount;
        Assert.Equal((true, -added, "false"), (added > 0, (int)retried["frameOrigin"]!, retried.Text("hasOutdatedTracker")));
        Assert.Equal([3, 9, 1], (await server.GetAsync($"{take}/annotations")).AsArray().Select(edit => (int)edit!["frame"]! - added));
        await RestoreAsync(server, retried).JsonAsync();
        Assert.Equal(before, await StateAsync(server));
    }

    [Fact]
    public async Task A_retry_that_was_cancelled_under_the_first_release_no_longer_lends_the_take_its_options()
    {
        using var server = await StartAsync(
            """
            UPDATE Takes SET Status = 'Cancelled', Options = json_set(Options, '$.heightMetres', 1.2, '$.footage.startSeconds', 4)
            WHERE Name LIKE 'Squat%'
            """);

        var upgraded = await server.GetAsync(take);

        Assert.Equal(("cancelled", "1.7", "0.4"), (upgraded.Text("status"), upgraded.Text("heightMetres"), upgraded["footage"]!.Text("startSeconds")));
    }

    [Fact]
    public async Task An_earlier_result_does_not_stand_in_for_a_lost_one_and_a_retry_mends_the_take()
    {
        using var server = await StartAsync();
        await server.Http.PostAsJsonAsync($"{take}/annotations", Clicks.On(6, "away")).JsonAsync();
        await server.SettleAsync(take);
        await server.FittedAsync(take);
        await server.SignalAsync("TERM");
        Directory.Delete(folder[$"data/takes/{Path.GetFileName(take)}/results"], recursive: true);
        using var restarted = await Server.StartAsync(folder);

        await restarted.Http.GetAsync($"{take}/motion.bvh").IsProblemAsync(409, "missing or damaged");
        await restarted.Http.PostAsync($"{take}/retry", null).JsonAsync();

        Assert.Equal("done", (await restarted.WaitAsync(take)).Text("status"));
    }

    private Task<HttpResponseMessage> RestoreAsync(Server server, JsonNode row) =>
        server.Http.PostAsync($"{take}/earlier-results/{row["earlierResults"]![0]!["id"]}/restore", null);

    /// <summary>The options, the edits with their authors, the motion and the preview.</summary>
    private async Task<string> StateAsync(Server server)
    {
        var (row, edits) = (await server.GetAsync(take), (await server.GetAsync($"{take}/annotations")).AsArray());
        return string.Join(
            '\n', row["heightMetres"], row["footage"], row["frameCount"], string.Concat(edits.Select(edit => edit!.Without("id", "revision"))),
            await server.Http.GetStringAsync($"{take}/motion.bvh"), Convert.ToBase64String(await server.Http.GetByteArrayAsync($"{take}/views/0/video.mp4")));
    }

    /// <param name="change">SQL that is run on the database before it is upgraded.</param>
    private async Task<Server> StartAsync(string change = "")
    {
        take = $"/api/v1{(await Release.UnpackFixtureAsync("2277507", "sqlite", folder)).First().Key}";
        await using (var database = new SqliteConnection($"Data Source={folder["data/mocapweb.db"]};Pooling=false"))
        {
            await database.OpenAsync();
            await new SqliteCommand(change, database).ExecuteNonQueryAsync();
        }

        var server = await Server.StartAsync(folder, "--accounts");
        server.Http.DefaultRequestHeaders.Authorization = new("Bearer", JsonNode.Parse(await File.ReadAllTextAsync(folder["secrets.json"]))!.Text("token"));
        return server;
    }
}
