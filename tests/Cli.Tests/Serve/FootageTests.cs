using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace MocapWeb.Cli.Tests.Serve;

[Collection(nameof(Studio))]
public sealed class FootageTests(Studio studio)
{
    private readonly Server server = studio.Server;

    [Fact]
    public async Task Keypoints_alone_make_a_take_that_every_route_serves()
    {
        var address = await UploadAsync([], ("size", "480x480"), ("fps", "12"));

        await server.Http.PostAsJsonAsync($"{address}/retry", new { heightMetres = 1.8, footage = new { startSeconds = 0.5 } }).JsonAsync();
        var take = await server.WaitAsync(address);

        Assert.Equal(("done", "false", "6", "joints"), (take.Text("status"), take.Text("hasVideo"), take.Text("frameCount"), take.Text("name")));
        foreach (var route in "motion.bvh motion.json motion.glb motion.trc motion.csv angles.json poses review annotations".Split(' '))
        {
            Assert.Equal((route, HttpStatusCode.OK), (route, (await server.Http.GetAsync($"{address}/{route}")).StatusCode));
        }

        await server.Http.GetAsync($"{address}/views/0/video.mp4").IsProblemAsync(404, "no video");
    }

    [Fact]
    public Task Keypoints_alone_need_a_size_and_a_rate() =>
        server.Http.PostAsync(Server.Takes, new MultipartFormDataContent { { Keypoints(), "keypoints", "a.json" } }).IsProblemAsync(400, "size and fps");

    [Fact]
    public async Task A_new_range_and_rate_remake_the_preview_and_a_missed_person_loses_nothing()
    {
        var address = await UploadAsync(Server.Form(studio.Folder["person.mp4"]), ("end", "0.25"));
        Assert.Equal("4", (await server.GetAsync(address)).Text("frameCount"));

        await RetryAsync(address, new { startSeconds = 0.5, framesPerSecond = 50 });
        var preview = await server.Http.GetByteArrayAsync($"{address}/views/0/video.mp4");
        await File.WriteAllBytesAsync(studio.Folder["preview.mp4"], preview);
        var probe = await studio.Folder.RunAsync("ffprobe", "-v error -show_entries packet=pts_time -of csv=p=0 preview.mp4".Split(' '));
        var failed = await RetryAsync(address, new { person = new { x = 1, y = 1 } });

        Assert.Equal("0.000000 0.020000 0.040000 0.060000 0.080000 0.100000", probe.StandardOutput.Trim().Replace('\n', ' '));
        Assert.StartsWith("Nobody was found at the point 1,1", failed.Text("error"), StringComparison.Ordinal);
        Assert.Equal("[0,0.02,0.04,0.06,0.08,0.1]", (await server.GetAsync($"{address}/motion.json"))["times"]!.ToJsonString());
        Assert.Equal(preview, await server.Http.GetByteArrayAsync($"{address}/views/0/video.mp4"));
    }

    [Fact]
    public async Task The_solver_says_why_it_stopped_and_its_terms_add_up_to_its_cost()
    {
        var last = (await server.GetAsync($"{studio.DoneTake}/solver-summary"))["passes"]!.AsArray()[^1]!;

        Assert.Matches("^(Converged|IterationLimit|NoProgress)$", last.Text("termination"));
        Assert.Equal(1, last["terms"]!.AsArray().Sum(term => (double)term!["cost"]!) / (double)last["finalCost"]!, 1e-6);
    }

    [Fact]
    public async Task Export_options_are_query_parameters()
    {
        var angles = await server.GetAsync($"{studio.DoneTake}/angles.json?fps=10&start=0.2&end=0.4&label=Knee flexion");
        var csv = await server.Http.GetStringAsync($"{studio.DoneTake}/motion.csv?units=cm&inPlace=true");

        Assert.Equal("[0,0.1,0.2]", angles["times"]!.ToJsonString());
        Assert.Equal(2, angles["angles"]!.AsArray().Count);
        Assert.Equal(3, angles["angles"]!.AsArray().Single(angle => angle!.Text("name") == "left_knee_flexion")!["degrees"]!.AsArray().Count);
        Assert.Matches(@"^frame,time_s,observed,Hips_x_cm,.*\n0,0,1,0,\d\d\.\d+,0,", csv);
        await server.Http.GetAsync($"{studio.DoneTake}/motion.trc?units=feet").IsProblemAsync(400, "units must be");
        await server.Http.GetAsync($"{studio.DoneTake}/angles.json?label=Ear").IsProblemAsync(400, "label must be");
        await server.Http.GetAsync($"{studio.DoneTake}/motion.glb?start=99").IsProblemAsync(400, "No frame");
    }

    private ByteArrayContent Keypoints() => new(File.ReadAllBytes(studio.Folder["joints.json"]));

    private async Task<JsonNode> RetryAsync(string address, object footage)
    {
        await server.Http.PostAsJsonAsync($"{address}/retry", new { footage }).JsonAsync();
        return await server.WaitAsync(address);
    }

    private async Task<string> UploadAsync(MultipartFormDataContent form, params (string Name, string Text)[] parts)
    {
        form.Add(Keypoints(), "keypoints", "joints.json");
        foreach (var (name, text) in parts)
        {
            form.Add(new StringContent(text), name);
        }

        var address = $"{Server.Takes}/{(await server.Http.PostAsync(Server.Takes, form).JsonAsync())["id"]}";
        Assert.Null((await server.WaitAsync(address)).Text("error"));
        return address;
    }
}
