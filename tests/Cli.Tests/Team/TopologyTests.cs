using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace MocapWeb.Cli.Tests.Team;

[Collection(nameof(Studio))]
public sealed class TopologyTests(Studio studio, Topology team) : IClassFixture<Topology>
{
    private Server First => team.Processes[0];

    private Server Second => team.Processes[1];

    [Fact]
    public async Task Progress_and_edits_reach_browsers_on_both_processes_in_one_order()
    {
        await using var near = await Listener.ConnectAsync(First);
        await using var far = await Listener.ConnectAsync(Second);
        var take = await UploadAsync();
        await Task.WhenAll(near.JoinAsync(take), far.JoinAsync(take));

        await Task.WhenAll(Enumerable.Range(0, 20).Select(index => Annotate(team.Processes[index % 2], take, Clicks.On(index / 2, "away")).JsonAsync()));

        foreach (var listener in new[] { near, far })
        {
            await listener.NextAsync("takeChanged", row => row.Text("stage") == "track");
            await listener.NextAsync("takeChanged", row => row.Text("solvedRevision") == "20");
            await listener.NextAsync("retouched");
            var heard = await AsyncEnumerable.Range(0, 20)
                .Select(async (int _, CancellationToken _) => (await listener.NextAsync("annotated"))["added"]!).ToListAsync();
            Assert.Equal(await IdsAsync(Second, take), heard.OrderBy(added => (int)added["revision"]!).Select(added => added.Text("id")));
        }

        Assert.Equal(await First.Http.GetStringAsync($"{take}/motion.bvh"), await Second.Http.GetStringAsync($"{take}/motion.bvh"));
        var body = await Server.UntilAsync(() => Second.GetAsync($"{take}/body"), answer => answer.Text("status") != "fitting");
        Assert.Equal("fitted", body.Text("status"));
    }

    [Fact]
    public async Task Killing_an_api_process_and_the_worker_that_has_a_take_loses_neither_the_take_nor_an_edit()
    {
        var (edited, click) = (await UploadAsync(), Clicks.On(6, "away"));
        var take = await First.UploadAsync(studio.Folder["person.mp4"]);
        var holder = await WorkerThatLogsAsync($"Capture of take {Path.GetFileName(take)} began");
        await team.Processes[holder].SignalAsync("KILL");
        await Annotate(First, edited, click).JsonAsync();

        await Task.WhenAll(team.StartAsync(0), team.StartAsync(holder));

        Assert.Equal("done", (await Second.WaitAsync(take)).Text("status"));
        Assert.Equal(await studio.Server.Http.GetStringAsync($"{studio.DoneTake}/motion.bvh"), await Second.Http.GetStringAsync($"{take}/motion.bvh"));
        Assert.Equal("1", (await Second.SettleAsync(edited)).Text("solvedRevision"));
        Assert.Equal([click.Text("id")], await IdsAsync(First, edited));
    }

    [Fact]
    public async Task Another_worker_fits_the_body_of_one_that_is_killed()
    {
        var take = await First.UploadAsync(studio.Folder["person.mp4"]);
        var holder = await WorkerThatLogsAsync($"Body fit of take {Path.GetFileName(take)} began");

        await team.Processes[holder].SignalAsync("KILL");

        await First.FittedAsync(take);
        Assert.Equal("fitted", (await First.GetAsync($"{take}/body")).Text("status"));
        await team.StartAsync(holder);
    }

    [Fact]
    public async Task A_calibration_passes_from_a_frozen_worker_which_then_lets_go_and_from_a_killed_one()
    {
        using var form = new MultipartFormDataContent { { new StringContent("0.6"), "bar" } };
        Array.ForEach(["a.mp4", "b.mp4"], name => form.Add(new StreamContent(File.OpenRead(studio.Folder["endless.mp4"])), "video", name));
        var id = (await First.Http.PostAsync("/api/v1/calibrations", form).JsonAsync())["id"];
        var frozen = await WorkerThatLogsAsync($"Calibration {id} began, try 1");

        team.Processes[frozen].Node.Signal("STOP");
        var heir = await WorkerThatLogsAsync($"Calibration {id} began, try 2");
        team.Processes[frozen].Node.Signal("CONT");
        Assert.Equal(frozen, await WorkerThatLogsAsync($"Calibration {id} lost its lock"));
        await team.Processes[heir].SignalAsync("KILL");

        Assert.Equal(frozen, await WorkerThatLogsAsync($"Calibration {id} began, try 3"));
        Assert.Equal("running", (await First.GetAsync($"/api/v1/calibrations/{id}")).Text("status"));
        await Task.WhenAll(First.Http.DeleteAsync($"/api/v1/calibrations/{id}"), team.StartAsync(heir));
    }

    [Fact]
    public async Task A_crash_of_postgresql_loses_nothing_acknowledged_and_every_process_carries_on()
    {
        var (edited, before, during) = (await UploadAsync(), Clicks.On(2, "away"), Clicks.On(9, "away"));
        var take = await First.UploadAsync(studio.Folder["person.mp4"]);
        await First.WaitAsync(take, row => row.Text("status") == "running");
        await Annotate(First, edited, before).JsonAsync();

        await team.Services.CrashPostgresAsync();
        await Annotate(Second, edited, during).IsProblemAsync(503, "cannot reach its database");
        var health = ((await First.Http.GetAsync("/healthz")).StatusCode, (await First.Http.GetAsync("/livez")).StatusCode);
        await team.Services.StartPostgresAsync();

        await Task.WhenAll(team.Processes.Select(process => Server.UntilAsync(() => process.Http.GetAsync("/healthz"), answer => answer.IsSuccessStatusCode)));
        await Annotate(Second, edited, during).JsonAsync();
        Assert.Equal((HttpStatusCode.ServiceUnavailable, HttpStatusCode.OK), health);
        Assert.Equal(("done", "2"), ((await First.WaitAsync(take)).Text("status"), (await First.SettleAsync(edited)).Text("solvedRevision")));
        Assert.Equal([before.Text("id"), during.Text("id")], await IdsAsync(First, edited));
    }

    [Fact]
    public async Task Edits_go_on_without_redis_and_browsers_are_made_to_catch_up_when_it_is_back()
    {
        var take = await UploadAsync();
        await using var before = await Listener.ConnectAsync(Second);
        await before.JoinAsync(take);

        team.Services.CrashRedis();
        await Annotate(First, take, Clicks.On(2, "away")).JsonAsync();
        var (settled, health) = (await Second.SettleAsync(take), await First.Http.GetStringAsync("/healthz"));
        await team.Services.StartRedisAsync();

        await before.ClosedAsync();
        await Task.WhenAll(team.Processes.Select(process => Server.UntilAsync(() => process.Http.GetStringAsync("/healthz"), text => text == "Healthy")));
        await using var after = await Listener.ConnectAsync(Second);
        await after.JoinAsync(take);
        await Annotate(First, take, Clicks.On(9, "away")).JsonAsync();
        await after.NextAsync("annotated", edit => edit.Text("revision") == "2");
        await after.NextAsync("takeChanged", row => row.Text("solvedRevision") == "2");
        Assert.Equal(("1", "Degraded"), (settled.Text("solvedRevision"), health));
    }

    [Fact]
    public async Task A_take_moves_from_sqlite_by_its_archive_and_comes_back_from_a_backup()
    {
        var old = await studio.Server.UploadAsync(studio.Folder["person.mp4"], "Füße.mp4");
        await studio.Server.WaitAsync(old);
        await Annotate(studio.Server, old, Clicks.Against(await studio.Server.GetAsync($"{old}/motion.json"), frame: 6)).JsonAsync();
        await studio.Server.Http.PostAsJsonAsync($"{old}/comments", new { frame = 3, text = "走" }).JsonAsync();
        await studio.Server.Http.PutAsJsonAsync($"{old}/keyframes/lower/4", new { state = "reviewed" }).JsonAsync();
        await studio.Server.SettleAsync(old);

        var archive = new ByteArrayContent(await studio.Server.Http.GetByteArrayAsync($"{old}/archive.zip"));
        var take = $"{Server.Takes}/{(await First.Http.PostAsync($"{Server.Takes}/import", archive).JsonAsync())["id"]}";
        Assert.Equal("Füße", (await First.WaitAsync(take)).Text("name"));

        using var backup = new Folder();
        await team.Services.RunClientAsync("pg_dump", "--format=custom", "--exclude-schema=hangfire", "--file", backup["mocapweb.dump"], "postgres");
        await backup.RunAsync("cp", "-a", team.Folder["data"], "data");
        await First.Http.DeleteAsync(take);
        await team.Services.RunClientAsync("createdb", "restored");
        await team.Services.RunClientAsync("pg_restore", "--no-owner", "--dbname", "restored", backup["mocapweb.dump"]);
        using var restored = await Server.StartAsync(backup, [.. team.Services.Arguments("restored"), "--accounts"]);
        var admin = await Visitor.AcceptAsync(restored, await restored.Node.EndOfLineAsync("To become its administrator"), "Admin");
        var viewer = await admin.InviteAsync("Viewer", take, "viewer");
        foreach (var part in new[] { "board", "motion.bvh" })
        {
            Assert.Equal(await studio.Server.Http.GetStringAsync($"{old}/{part}"), await viewer.Http.GetStringAsync($"{take}/{part}"));
        }
    }

    private static Task<HttpResponseMessage> Annotate(Server server, string take, JsonNode annotation) =>
        server.Http.PostAsJsonAsync($"{take}/annotations", annotation);

    private static async Task<IEnumerable<string?>> IdsAsync(Server server, string take) =>
        (await server.GetAsync($"{take}/annotations")).AsArray().Select(item => item!.Text("id"));

    private Task<int> WorkerThatLogsAsync(string words) =>
        Server.UntilAsync(() => Task.FromResult(Array.FindIndex(team.Processes, process => process.Node.Log.Contains(words))), place => place >= 0);

    private async Task<string> UploadAsync()
    {
        var take = await First.UploadAsync(studio.Folder["person.mp4"]);
        Assert.Equal("done", (await Second.WaitAsync(take)).Text("status"));
        return take;
    }
}
