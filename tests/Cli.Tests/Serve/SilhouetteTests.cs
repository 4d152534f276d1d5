using System.Net.Http.Json;
using System.Numerics;
using System.Text.Json.Nodes;

namespace MocapWeb.Cli.Tests.Serve;

[Collection(nameof(Studio))]
public sealed class SilhouetteTests(Studio studio)
{
    private readonly Server server = studio.Server;

    [Fact]
    public async Task A_mask_video_makes_a_take_whose_facing_can_be_overruled_without_tracking_again()
    {
        await studio.Folder.RunAsync("ffmpeg", "-v error -y -i person.mp4 -vf lutyuv=y='if(lt(val,135),235,16)' masks.mp4".Split(' '));
        var address = $"{Server.Takes}/{(await server.Http.PostAsync(Server.Takes, Form("silhouette", "mask", "masks.mp4")).JsonAsync())["id"]}";
        Assert.Null((await server.WaitAsync(address)).Text("error"));
        var (before, tracked) = (await server.GetAsync($"{address}/motion.json"), TrackedAt());

        await server.Http.PostAsJsonAsync($"{address}/annotations", new { kind = "facing", frame = 0, direction = "awayLeft" }).JsonAsync();
        await server.SettleAsync(address);

        Assert.True(Across(before) > 0 && Across(await server.GetAsync($"{address}/motion.json")) < 0);
        Assert.Equal(tracked, TrackedAt());
        Assert.Equal("awayLeft", (await server.GetAsync($"{address}/annotations"))[0]!.Text("direction"));
        var frames = (await server.GetAsync($"{address}/views/0/silhouettes.json"))["frames"]!.AsArray();
        Assert.Equal(Studio.FrameCount, frames.Count(frame => frame![0]!.AsArray().Count > 40));
        await server.Http.GetAsync($"{studio.DoneTake}/views/0/silhouettes.json").IsProblemAsync(404, "silhouette tracker");

        DateTime TrackedAt() => File.GetLastWriteTimeUtc(Path.Join(studio.FolderOf(address), "view-0-track.bin"));
    }

    [Fact]
    public async Task A_background_or_a_mask_that_cannot_be_used_is_refused()
    {
        using var folder = new Folder();
        await server.Http.PostAsync(Server.Takes, Form("neural", "background", "text.mp4")).IsProblemAsync(400, "Only the silhouette tracker");

        var run = await folder.MocapWebAsync("capture", studio.Folder["person.mp4"], "--tracker", "silhouette",
            "--mask", studio.Folder["nobody.mp4"], "-o", "a.bvh");

        Assert.Contains("The mask video has 3 frames, but the video has 12.", run.StandardError, StringComparison.Ordinal);
        Assert.Empty(folder.Names);
    }

    /// <summary>How far the left shoulder lies to the right of the other in the first picture.</summary>
    private static double Across(JsonNode motion)
    {
        float[] turn = [.. motion["views"]![0]!["cameraFromWorld"]![0]!["rotation"]!.AsArray().Select(value => (float)value!)];
        float[] left = Joint("LeftArm"), right = Joint("RightArm");
        return Vector3.Transform(new Vector3(left) - new Vector3(right), new Quaternion(turn[0], turn[1], turn[2], turn[3])).X;

        float[] Joint(string name) => [.. motion["joints"]![name]![0]!.AsArray().Select(value => (float)value!)];
    }

    private MultipartFormDataContent Form(string tracker, string part, string file)
    {
        var form = Server.Form(studio.Folder["person.mp4"]);
        form.Add(new StringContent(tracker), "tracker");
        form.Add(new ByteArrayContent(File.ReadAllBytes(studio.Folder[file])), part, file);
        return form;
    }
}
