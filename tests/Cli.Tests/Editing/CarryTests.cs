using System.Net.Http.Json;
using MocapWeb.Domain.Tracks;
using MocapWeb.Scenes;

namespace MocapWeb.Cli.Tests.Editing;

[Collection(nameof(Studio))]
public sealed class CarryTests(Studio studio)
{
    [Fact]
    public async Task A_drag_is_carried_once_shows_its_reach_is_the_same_on_the_command_line_and_goes_with_an_undo()
    {
        using var folder = new Folder();
        var (server, http) = (studio.Server, studio.Server.Http);
        var scene = Scene.Film(Performance.Squat(1), new() { Width = 360, Height = 480, Noise = 0 });
        var wrist = scene.Track[15, Keypoint.LeftHand];
        Enumerable.Range(0, 30).ToList().ForEach(
            frame => scene.Track[frame, Keypoint.LeftHand] = scene.Track[frame, Keypoint.LeftHand] with { X = wrist.X + 30 });
        await CapsuleVideo.WriteAsync(scene.Truth, folder["a.mp4"]);
        await File.WriteAllTextAsync(folder["a.json"], KeypointExport.AlphaPose(scene.Track));
        using var form = Server.Form(folder["a.mp4"]);
        form.Add(new ByteArrayContent(await File.ReadAllBytesAsync(folder["a.json"])), "keypoints", "a.json");
        var take = (await http.PostAsync(Server.Takes, form)).Headers.Location!.OriginalString;
        await server.WaitAsync(take);
        var before = await http.GetStringAsync($"{take}/motion.bvh");
        var drag = new { kind = "joint", frame = 15, joint = "LeftHand", x = wrist.X, y = wrist.Y };

        var id = (await http.PostAsJsonAsync($"{take}/annotations", drag).JsonAsync()).Text("id")!;

        await server.SettleAsync(take);
        var (review, carried) = (await server.GetAsync($"{take}/review"), await http.GetStringAsync($"{take}/motion.bvh"));
        var frames = (int)review["reaches"]![id]![1]! - (int)review["reaches"]![id]![0]! + 1;
        Assert.InRange(frames, 16, 30);
        Assert.Equal(frames, review["trails"]![id]!.AsArray().Count);
        await File.WriteAllTextAsync(folder["list.json"], await http.GetStringAsync($"{take}/annotations"));
        await folder.MocapWebAsync("capture", "a.mp4", "--keypoints", "a.json", "--annotations", "list.json", "-o", "a.bvh");
        Assert.Equal(carried, await File.ReadAllTextAsync(folder["a.bvh"]));

        await http.DeleteAsync($"{take}/annotations/{id}");
        await server.SettleAsync(take);
        Assert.Equal((before, "{}"),
            (await http.GetStringAsync($"{take}/motion.bvh"), (await server.GetAsync($"{take}/review"))["trails"]!.ToJsonString()));

        // A redo needs no video.
        await File.WriteAllTextAsync(Path.Join(studio.FolderOf(take), "view-0-source"), "gone");
        await http.PostAsJsonAsync($"{take}/annotations", drag);
        await server.SettleAsync(take);
        Assert.Equal(carried, await http.GetStringAsync($"{take}/motion.bvh"));
        await http.DeleteAsync(take);
    }
}
