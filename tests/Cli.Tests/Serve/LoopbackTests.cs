using System.Net;

namespace MocapWeb.Cli.Tests.Serve;

[Collection(nameof(Studio))]
public sealed class LoopbackTests(Studio studio)
{
    private readonly HttpClient http = studio.Server.Http;

    [Theory]
    [InlineData("GET", "/", "Host", "other.example.org")]
    [InlineData("GET", Server.Takes, "Host", "127.0.0.1.example.org")]
    [InlineData("GET", Server.Takes, "X-Forwarded-For", "192.0.2.1")]
    [InlineData("POST", Server.Takes, "Origin", "http://other.example.org")]
    [InlineData("POST", Server.Takes, "Origin", "null")]
    [InlineData("GET", "/hubs/takes", "Origin", "http://localhost:1")]
    public Task Without_accounts_another_sites_request_is_refused(string method, string path, string header, string value) =>
        http.SendAsync(new(new(method), path) { Headers = { { header, value } } }).IsProblemAsync(403, "--public-url");

    [Fact]
    public async Task The_pages_own_requests_need_no_sign_in_and_every_answer_has_the_policy()
    {
        var own = await http.SendAsync(
            new(HttpMethod.Post, "/hubs/takes/negotiate") { Headers = { { "Host", "localhost:5173" }, { "Origin", "http://localhost:5173" } } });

        Assert.Equal((HttpStatusCode.OK, "false"), (own.StatusCode, (await studio.Server.GetAsync("/api/v1/session")).Text("accounts")));
        Assert.All(
            [await http.GetAsync("/"), await http.GetAsync($"{Server.Takes}?limit=0")],
            answer => Assert.Contains("script-src 'self';", answer.Headers.GetValues("Content-Security-Policy").Single(), StringComparison.Ordinal));
    }

    [Fact]
    public async Task Queued_takes_know_their_places_and_the_metrics_count_them_and_time_the_stages()
    {
        await using var listener = await Listener.ConnectAsync(studio.Server);
        var running = await studio.Server.UploadAsync(studio.Folder["endless.mp4"]);
        await studio.Server.WaitAsync(running, take => take.Text("status") == "running");
        string[] queued = [await studio.Server.UploadAsync(studio.Folder["empty.mp4"]), await studio.Server.UploadAsync(studio.Folder["empty.mp4"])];

        var queue = await studio.Server.GetAsync("/api/v1/queue");
        var metrics = await Server.UntilAsync(() => http.GetStringAsync("/metrics"), text => text.Contains("queue=\"takes\"} 2", StringComparison.Ordinal));
        await http.DeleteAsync(running);
        await studio.Server.WaitAsync(queued[^1]);

        Assert.Equal(["1", "2"], queued.Select(take => queue["positions"]!.Text(Path.GetFileName(take))));
        Assert.Matches("""mocapweb_stage_duration_seconds_count\{.*stage="track"\} [1-9]""", metrics);
        await listener.NextAsync("queueChanged");
    }
}
