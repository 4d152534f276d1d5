using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Motions;
using MocapWeb.Scenes;
using Xunit.Abstractions;

namespace MocapWeb.Cli.Tests;

/// <summary>Two views, followed by the trackers that need no pose network.</summary>
public sealed class TrackerViewsTests(ITestOutputHelper output) : IDisposable
{
    private static readonly Filming Small = new() { Width = 320, Height = 240, FramesPerSecond = 15 };

    private readonly Folder folder = new();
    private readonly Motion truth =
        Scene.FilmFrom(Performance.Workout(3), [Small with { AzimuthDegrees = 50 }, Small with { AzimuthDegrees = -30 }]).Truth;

    [Fact]
    public async Task Silhouettes_in_two_views_give_one_motion()
    {
        await Task.WhenAll(truth.Views.Select(view => CapsuleVideo.WriteAsync(Through(view.Index), folder[$"{view.Index}.mp4"])));

        await AssertCapturedAsync(mostMillimetres: 50, "silhouette");
    }

    [Fact]
    public async Task Each_view_names_its_own_frames_to_mark_and_their_marks_give_one_motion()
    {
        await Task.WhenAll(truth.Views.Select(view => PuppetVideo.WriteAsync(Through(view.Index), folder[$"{view.Index}.mp4"])));

        var refused = await folder.MocapWebAsync(Capture("keyframes"));
        output.WriteLine(refused.StandardError);
        var marks = Regex.Matches(refused.StandardError, @"Mark frames ([\d, ]+) with").SelectMany((named, view) =>
            new ScriptedMarker(Through(view)).Mark(named.Groups[1].Value.Split(',').Select(int.Parse)).Select(mark => mark with { View = view }));
        await File.WriteAllTextAsync(folder["marks.json"], new JsonArray([.. marks.Select(AnnotationJson.Write)]).ToJsonString());

        await AssertCapturedAsync(mostMillimetres: 45, "keyframes", "--annotations", "marks.json");
    }

    public void Dispose() => folder.Dispose();

    private static string[] Capture(string tracker) => ["capture", "0.mp4", "1.mp4", "-o", "a.json", "--tracker", tracker];

    private Motion Through(int view) => truth with { Views = [truth.Views[view]] };

    private async Task AssertCapturedAsync(double mostMillimetres, string tracker, params string[] more)
    {
        var run = await folder.MocapWebAsync([.. Capture(tracker), .. more]);
        output.WriteLine(run.StandardOutput + run.StandardError);

        Assert.Equal(0, run.ExitCode);
        var score = Score.Of(JointPaths.ReadJson(folder["a.json"]), JointPaths.Of(truth));
        output.WriteLine($"{score}");
        Assert.Equal(2, JsonNode.Parse(await File.ReadAllTextAsync(folder["a.json"]))!["views"]!.AsArray().Count);
        Assert.InRange(score.PaMm, 0, mostMillimetres);
    }
}
