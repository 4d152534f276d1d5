using System.Net.Http.Json;

namespace MocapWeb.Cli.Tests.Serve;

[Collection(nameof(Studio))]
public sealed class RestartTests(Studio studio) : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Unfinished_takes_resume_after_a_kill_or_a_shutdown_with_the_same_result()
    {
        using var killed = await Server.StartAsync(folder);
        var address = await killed.UploadAsync(studio.Folder["person.mp4"]);
        await killed.WaitAsync(address, take => (bool)take["hasVideo"]!);
        await killed.SignalAsync("KILL");

        using var stopped = await Server.StartAsync(folder);
        var endless = await stopped.UploadAsync(studio.Folder["endless.mp4"]);
        await stopped.WaitAsync(endless, take => take.Text("status") == "running");
        var (exitCode, log) = await stopped.SignalAsync("TERM");

        using var last = await Server.StartAsync(folder);
        Assert.Equal("running", (await last.WaitAsync(endless, take => take.Text("status") == "running")).Text("status"));
        Assert.Equal(await studio.Server.Http.GetStringAsync($"{studio.DoneTake}/motion.bvh"), await last.Http.GetStringAsync($"{address}/motion.bvh"));
        Assert.Equal(0, exitCode);
        Assert.DoesNotMatch("warn:|fail:", log);
    }

    [Fact]
    public async Task An_edit_acknowledged_just_before_a_kill_is_there_after_it_and_settles()
    {
        using var killed = await Server.StartAsync(folder);
        var address = await killed.UploadAsync(studio.Folder["person.mp4"]);
        await killed.WaitAsync(address);
        var click = Clicks.Against(await killed.GetAsync($"{address}/motion.json"), frame: 6);
        await killed.Http.PostAsJsonAsync($"{address}/annotations", click).JsonAsync();
        await killed.SignalAsync("KILL");

        using var next = await Server.StartAsync(folder);

        Assert.Equal("1", (await next.SettleAsync(address)).Text("solvedRevision"));
        Assert.Equal(click.Text("direction"), Clicks.Direction(await next.GetAsync($"{address}/motion.json"), 6));
    }

    [Fact]
    public async Task A_server_that_cannot_start_says_why_in_one_line()
    {
        var busy = studio.Server.Http.BaseAddress!.ToString();

        await RefusedAsync("already serving", "--data", studio.Folder["data"], "--urls", "http://127.0.0.1:0");
        await RefusedAsync("the port is in use", "--data", "data", "--urls", busy);
        await RefusedAsync("--urls must be", "--data", "data", "--urls", "http://127.0.0.1:port");
        await RefusedAsync("cannot be used", "--data", studio.Folder["text.mp4"], "--urls", "http://127.0.0.1:0");

        async Task RefusedAsync(string words, params string[] arguments)
        {
            var run = await folder.MocapWebAsync(["serve", .. arguments]);
            Assert.Equal((1, ""), (run.ExitCode, run.StandardOutput));
            Assert.Matches($"^mocapweb: .*{words}.*\n$", run.StandardError);
        }
    }
}
