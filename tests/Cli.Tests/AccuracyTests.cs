using System.Globalization;
using System.Text.Json.Nodes;
using MocapWeb.Bench;
using MocapWeb.Scenes;
using MocapWeb.Tests;

namespace MocapWeb.Cli.Tests;

/// <summary>Holds the product to the table of groups in docs/benchmarks.md, which is the one record of its accuracy on real footage.</summary>
[Collection(nameof(Studio))]
public sealed class AccuracyTests(Studio studio)
{
    private const double Tolerance = 0.1;

    /// <summary>Below this, gross errors are a handful of joints, and one more of them is over a tenth.</summary>
    private const double LeastGrossPercent = 8;

    private static readonly Corpus Corpus = new(Checkout.PathOf("../shared/data/truth"), new());

    /// <summary>A gain fails too until it is recorded, or it could be lost again unnoticed.</summary>
    [RealFootageFact]
    public async Task Each_group_of_real_clips_scores_within_a_tenth_of_its_record()
    {
        var (recorded, scores) = (Recorded(), new List<(Clip, Score)>());
        foreach (var clip in Corpus.Clips)
        {
            scores.Add((clip, AccuracyBench.ScoreOf(clip, await clip.Captured.Value)));
        }

        var groups = AccuracyBench.Groups(scores).ToArray();
        Assert.Equal(recorded.Select(row => (row.Key, (int)row.Value["Clips"])).Order(), groups.Select(group => (group.Group, group.Clips)).Order());
        Assert.All(
            from measured in groups
            from figure in (string[])["pa_mm", "world_mm", "limb_deg", "gross_pct"]
            where figure != "gross_pct" || recorded[measured.Group][figure] >= LeastGrossPercent
            select (measured.Group, figure, Recorded: recorded[measured.Group][figure], Now: measured.Means[figure]!.Value),
            each => Assert.InRange(each.Now, (1 - Tolerance) * each.Recorded, (1 + Tolerance) * each.Recorded));
    }

    [Fact]
    public void The_readme_quotes_the_recorded_figures()
    {
        var (recorded, readme) = (Recorded(), File.ReadAllText(Checkout.PathOf("README.md")).ReplaceLineEndings(" "));

        Assert.All(["laboratory", "athletic"], group =>
            Assert.Matches($@"\b{recorded[group]["pa_mm"]:F0} (mm[^.]* )?and {recorded[group]["world_mm"]:F0} mm", readme));
    }

    [RealFootageFact]
    public async Task The_benchmarks_figures_are_those_of_the_independent_scorer()
    {
        var clip = Corpus.Clips.Single(clip => clip.Name == "vault");
        await File.WriteAllTextAsync(studio.Folder["vault.bvh"], AccuracyBench.Bvh(await clip.Captured.Value));

        var run = await studio.Folder.RunAsync(
            "python3", Checkout.PathOf("../shared/tools/score"), "vault.bvh", Checkout.PathOf("../shared/data/truth/vault/truth.json"));

        var (theirs, ours) = (JsonNode.Parse(run.StandardOutput)!, AccuracyBench.ScoreOf(clip, await clip.Captured.Value));
        Assert.All(AccuracyBench.Figures, figure => Assert.Equal((double)theirs[figure.Name]!, figure.Of(ours)!.Value, 0.051));
    }

    [Fact]
    public async Task A_cached_track_gives_the_same_motion_and_serves_only_its_own_tracker_and_video()
    {
        using var folder = new Folder();
        File.Copy(studio.Folder["person.mp4"], folder["clip.mp4"]);
        async Task<string> CaptureAsync(byte tracker) => AccuracyBench.Bvh(await new TrackCache(folder["cache"], [tracker]).CaptureAsync(folder["clip.mp4"]));
        DateTime[] Written() => [.. Directory.GetFiles(folder["cache"], "*track*", SearchOption.AllDirectories).Select(File.GetLastWriteTimeUtc)];

        var (tracked, written) = (await CaptureAsync(tracker: 1), Assert.Single(Written()));
        Assert.Equal(tracked, await CaptureAsync(tracker: 1));
        Assert.Equal([written], Written());

        await CaptureAsync(tracker: 2);
        Assert.Equal(2, Written().Length);

        await File.AppendAllBytesAsync(folder["clip.mp4"], [0, 0, 0, 8, .. "free"u8]);
        await CaptureAsync(tracker: 2);
        Assert.Equal(3, Written().Length);
    }

    /// <summary>The first table of groups, by group and column.</summary>
    private static Dictionary<string, Dictionary<string, double>> Recorded()
    {
        string[][] rows = [.. File.ReadLines(Checkout.PathOf("docs/benchmarks.md"))
            .SkipWhile(line => !line.StartsWith("| Group |", StringComparison.Ordinal)).TakeWhile(line => line.StartsWith('|'))
            .Select(line => line.Split('|', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))];
        return rows[2..].ToDictionary(
            row => row[0],
            row => rows[0].Zip(row).Skip(1).ToDictionary(cell => cell.First, cell => double.Parse(cell.Second, CultureInfo.InvariantCulture)));
    }
}
