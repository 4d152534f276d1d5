using System.Net.Http.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using MocapWeb.Domain.Annotations;
using MocapWeb.Scenes;

namespace MocapWeb.Cli.Tests.Editing;

[Collection(nameof(Studio))]
public sealed class MarkingTests(Studio studio)
{
    private readonly ScriptedMarker marker = new(PuppetVideo.OneSquat.Truth);
    private readonly Server server = studio.Server;

    [Fact]
    public async Task The_command_line_names_the_frames_to_mark_and_with_their_marks_writes_the_motion()
    {
        using var folder = new Folder();
        string[] capture = ["capture", await PuppetAsync(), "-o", "a.json", "--tracker", "keyframes"];
        var refused = await folder.MocapWebAsync(capture);
        Assert.Equal((1, 0), (refused.ExitCode, folder.Names.Count()));

        var named = Regex.Match(
            refused.StandardError, @"^mocapweb: .*waiting for marks\. Mark frames ([\d, ]+) with the joints LeftArm, .*RightFoot\.\n$");
        var marks = marker.Mark(named.Groups[1].Value.Split(',').Select(int.Parse));
        await File.WriteAllTextAsync(folder["marks.json"], new JsonArray([.. marks.Select(AnnotationJson.Write)]).ToJsonString());
        var run = await folder.MocapWebAsync([.. capture, "--annotations", "marks.json"]);

        Assert.Equal(0, run.ExitCode);
        Assert.InRange(Score.Of(JointPaths.ReadJson(folder["a.json"]), JointPaths.Of(PuppetVideo.OneSquat.Truth)).PaMm, 0, 45);
    }

    [Fact]
    public async Task A_take_waits_for_marks_goes_on_when_they_come_carries_later_ones_and_keeps_them_under_another_tracker()
    {
        using var form = Server.Form(await PuppetAsync());
        form.Add(new StringContent("keyframes"), "tracker");
        var take = $"{Server.Takes}/{(await server.Http.PostAsync(Server.Takes, form).JsonAsync())["id"]}";
        var waiting = await server.WaitAsync(take);
        Assert.Equal(
            ("failed", "marks", null, "24"), (waiting.Text("status"), waiting.Text("waitsFor"), waiting.Text("stage"), waiting.Text("frameCount")));
        await server.Http.GetAsync($"{take}/motion.bvh").IsProblemAsync(409, "waiting for marks");
        await server.Http.GetAsync($"{studio.DoneTake}/marking").IsProblemAsync(409, "tracker keyframes");

        var shapes = new FileInfo(Path.Join(studio.FolderOf(take), "view-0-shapes.bin"));
        var (analysedAt, asked) = (shapes.LastWriteTimeUtc, (await server.GetAsync($"{take}/marking"))[0]!);
        var marks = marker.Mark(asked["frames"]!.AsArray().Select(frame => (int)frame!["frame"]!));
        await MarkAsync(take, marks);
        var (done, before) = (await server.SettleAsync(take), await HandAsync(take));
        Assert.Equal(("done", null), (done.Text("status"), done.Text("waitsFor")));

        await MarkAsync(take, marks.Where(mark => mark.Joint == Domain.Skeletons.Joint.LeftHand).Select(mark => mark with { Y = mark.Y + 3 }));
        await server.SettleAsync(take);
        shapes.Refresh();
        Assert.InRange(await HandAsync(take) - before, 2, 4);
        Assert.Equal(analysedAt, shapes.LastWriteTimeUtc);

        var said = (await server.GetAsync($"{take}/annotations")).ToJsonString();
        await server.Http.PostAsJsonAsync($"{take}/retry", new { footage = new { tracker = "neural" } }).JsonAsync();
        Assert.Matches("^Nobody was found.*silhouette.*keyframes", (await server.WaitAsync(take)).Text("error"));
        Assert.Equal(said, (await server.GetAsync($"{take}/annotations")).ToJsonString());
        await server.Http.DeleteAsync(take);
    }

    private async Task MarkAsync(string take, IEnumerable<JointDrag> marks)
    {
        foreach (var mark in marks)
        {
            await server.Http.PostAsJsonAsync($"{take}/annotations", AnnotationJson.Write(mark)).JsonAsync();
        }
    }

    /// <summary>The carried left wrist's mean y.</summary>
    private async Task<double> HandAsync(string take) =>
        (await server.GetAsync($"{take}/motion.json"))["views"]![0]!["keypoints"]!["LeftHand"]!.AsArray().Average(seen => (double)seen![1]!);

    private async Task<string> PuppetAsync()
    {
        if (!File.Exists(studio.Folder["puppet.mp4"]))
        {
            await PuppetVideo.WriteAsync(PuppetVideo.OneSquat.Truth, studio.Folder["puppet.mp4"]);
        }

        return studio.Folder["puppet.mp4"];
    }
}
