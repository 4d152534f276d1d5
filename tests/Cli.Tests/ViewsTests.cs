using System.Net.Http.Json;
using System.Text.Json.Nodes;
using MocapWeb.Scenes;

namespace MocapWeb.Cli.Tests;

[Collection(nameof(Studio))]
public sealed class ViewsTests(Studio studio) : IDisposable
{
    private readonly Folder folder = new();

    [Fact]
    public async Task Cameras_saved_from_one_capture_serve_an_upload_whose_bad_view_is_left_out()
    {
        var scene = Scene.FilmFrom(Performance.Jump(), new(), new() { AzimuthDegrees = -30, StartSeconds = 0.25 }, new() { AzimuthDegrees = 110 });
        string[] names = ["a.json", "b.json", "c.json"];
        await Task.WhenAll(names.Zip(scene.Tracks, (name, track) => File.WriteAllTextAsync(folder[name], KeypointExport.AlphaPose(track))));

        var run = await folder.MocapWebAsync(
        [
            "capture", .. names.SelectMany(name => new[] { "--keypoints", name }), "--size", "1280x720", "--fps", "30", "--height", "1.8",
            "--offsets", "0,auto,0", "-o", "out.json", "--save-calibration", "rig.toml",
        ]);

        Assert.Matches(@"View 2 \(b.json\): Started 0\.2[45]\d s after the first view, by the movement\..*good fit", run.StandardOutput);
        Assert.Contains("View 3 (c.json): Started with the first view, as given.", run.StandardOutput, StringComparison.Ordinal);

        using var form = new MultipartFormDataContent { { new StringContent("1280x720"), "size" }, { new StringContent("30"), "fps" } };
        foreach (var (part, path) in new[] { ("calibration", folder["rig.toml"]), ("keypoints",
            folder["a.json"]), ("keypoints", folder["b.json"]), ("keypoints", studio.Folder["text.mp4"]) })
        {
            form.Add(new StreamContent(File.OpenRead(path)), part, Path.GetFileName(path));
        }

        var take = $"{Server.Takes}/{(await studio.Server.Http.PostAsync(Server.Takes, form).JsonAsync())["id"]}";
        await studio.Server.WaitAsync(take);
        var (first, second) = (JsonNode.Parse(await File.ReadAllTextAsync(folder["out.json"]))!, await studio.Server.GetAsync($"{take}/motion.json"));

        Assert.Equal(1.8, (double)second["heightMetres"]!, 0.03);
        Assert.InRange((Clicks.Position(first, "Hips", 60) - Clicks.Position(second, "Hips", 60)).Length(), 0, 0.04);
        Assert.Matches(@"^View 3 \(text\): .*That view is left out\.$", second["warnings"]![0]!.ToString());
        await studio.Server.Http.PostAsJsonAsync($"{take}/annotations", new { kind = "joint", view = 1, frame = 75, joint = "Head", x = 1, y = 1 })
            .IsProblemAsync(400, "from 0 to 69");
        Assert.Contains("[cam_02]", await studio.Server.Http.GetStringAsync($"{take}/calibration.toml"), StringComparison.Ordinal);
        await studio.Server.Http.DeleteAsync(take);
    }

    public void Dispose() => folder.Dispose();
}
