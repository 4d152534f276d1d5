using System.Net;
using System.Text.Json.Nodes;
using MocapWeb.Domain.Calibration;
using MocapWeb.Scenes.Bars;
using Xunit.Abstractions;

namespace MocapWeb.Cli.Tests.Serve;

[Collection(nameof(Studio))]
public sealed class CalibrationTests(Studio studio, ITestOutputHelper output)
{
    private const string Calibrations = "/api/v1/calibrations";

    private HttpClient Http => studio.Server.Http;

    [Fact]
    public async Task Videos_of_a_bar_give_the_same_true_cameras_on_the_command_line_and_on_the_server()
    {
        using var folder = new Folder();
        var bar = new WavedBar();
        var cameras = bar.Cameras(640, 480, 0, 70);
        await Task.WhenAll(cameras.Select((camera, index) => BarVideo.WriteAsync(bar, camera, 12, folder[$"{index}.mp4"])));

        var address = await UploadAsync("0,6", folder["0.mp4"], folder["1.mp4"]);
        var command = await folder.MocapWebAsync("calibrate", "0.mp4", "1.mp4", "--bar", "0.6", "-o", "cameras.toml");

        Assert.Equal((0, ""), (command.ExitCode, command.StandardError));
        var rig = RigToml.Read(await File.ReadAllBytesAsync(folder["cameras.toml"]));
        var score = RigScore.Of(rig, cameras);
        output.WriteLine($"{score}");
        Assert.InRange(score.TurnDegrees, 0, 0.3);
        Assert.InRange(Math.Max(score.BaselinePercent, score.LengthPercent), 0, 0.5);
        var done = await WaitAsync(address);
        Assert.Equal(cameras[1].StartSeconds - cameras[0].StartSeconds, (double)done["cameras"]![1]!["offsetSeconds"]!, 0.002);
        var served = RigToml.Read(await Http.GetByteArrayAsync($"{address}/cameras.toml"));
        Assert.All(served.Cameras.Zip(rig.Cameras), both => Assert.InRange((both.First.Position - both.Second.Position).Length, 0, 1e-9));
        Assert.Single(Directory.GetFiles(studio.Folder[$"data/calibrations/{done["id"]}"]));
        Assert.Equal(HttpStatusCode.NoContent, (await Http.DeleteAsync(address)).StatusCode);
        await Http.GetAsync(address).IsProblemAsync(404, "no such calibration");
    }

    [Fact]
    public async Task A_wrong_request_is_refused_and_videos_without_a_bar_fail_by_number()
    {
        var (person, text) = (studio.Folder["person.mp4"], studio.Folder["text.mp4"]);
        await Http.PostAsync(Calibrations, Form("0.6", person)).IsProblemAsync(400, "from 2 to 8 videos");
        await Http.PostAsync(Calibrations, Form("60", person, person)).IsProblemAsync(400, "bar must be a number of metres");
        await Http.PostAsync(Calibrations, Form("", person, person)).IsProblemAsync(400, "a part named bar");

        foreach (var (second, words) in new[] { (person, "Video 1: The bar's two markers were not found"), (text, "Video 2: ") })
        {
            var address = await UploadAsync("0.6", person, second);
            Assert.StartsWith(words, (await WaitAsync(address)).Text("error"), StringComparison.Ordinal);
            await Http.GetAsync($"{address}/cameras.toml").IsProblemAsync(409, words);
            await Http.DeleteAsync(address);
        }

        using var folder = new Folder();
        var command = await folder.MocapWebAsync("calibrate", person, person, "--bar", "0.6", "-o", "cameras.toml");
        Assert.Equal((1, true), (command.ExitCode, command.StandardError.Contains("markers were not found", StringComparison.Ordinal)));
        Assert.Empty(folder.Names);
        Assert.Equal("[]", await Http.GetStringAsync(Calibrations));
    }

    private static MultipartFormDataContent Form(string bar, params string[] videos)
    {
        var form = new MultipartFormDataContent { { new StringContent(bar), "bar" } };
        Array.ForEach(videos, video => form.Add(new ByteArrayContent(File.ReadAllBytes(video)), "video", "clip.mp4"));
        return form;
    }

    private async Task<string> UploadAsync(string bar, params string[] videos) =>
        (await Http.PostAsync(Calibrations, Form(bar, videos))).EnsureSuccessStatusCode().Headers.Location!.OriginalString;

    private Task<JsonNode> WaitAsync(string address) =>
        Server.UntilAsync(() => studio.Server.GetAsync(address), calibration => calibration.Text("status") is "done" or "failed");
}
