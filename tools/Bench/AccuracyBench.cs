using System.Text;
using MocapWeb.Domain;
using MocapWeb.Domain.Formats;
using MocapWeb.Domain.Motions;
using MocapWeb.Scenes;

namespace MocapWeb.Bench;

/// <summary>Real clips against their truth, scored from the exported BVH: by group, and each beside other systems' stored results.</summary>
internal static class AccuracyBench
{
    public static readonly (string Name, Func<Score, double?> Of)[] Figures =
    [
        ("pa_mm", score => score.PaMm),
        ("pose_mm", score => score.PoseMm),
        ("world_mm", score => score.WorldMm),
        ("limb_deg", score => score.LimbDegrees),
        ("gross_pct", score => score.GrossPercent),
        ("knee_deg", score => score.KneeDegrees),
        ("accel_ms2", score => score.AccelerationMS2),
        ("slide_mms", score => score.SlideMmS),
        ("tilt_deg", score => score.TiltDegrees),
    ];

    public static async Task RunAsync(Corpus corpus, Preset preset)
    {
        var (scores, names) = (new List<(Clip, Score)>(), Figures.Select(figure => figure.Name).ToArray());
        Table.Begin($"Real footage, preset {preset}", ["Clip", "System", .. names]);
        foreach (var clip in corpus.Clips)
        {
            var ours = ScoreOf(clip, await TrackCache.OfCheckout.CaptureAsync(clip.VideoPath, preset, corpus.Tuning));
            scores.Add((clip, ours));
            foreach (var (system, score) in clip.Peers.Select(peer => (peer.Name, Score.Of(peer.Paths, clip.Truth))).Prepend(("**MocapWeb**", ours)))
            {
                Table.Row([clip.Name, system, .. Figures.Select(figure => figure.Of(score))]);
            }
        }

        Table.Begin($"Real footage by group, preset {preset}", ["Group", "Clips", .. names]);
        foreach (var (group, count, means) in Groups(scores))
        {
            Table.Row([group, count, .. names.Select(name => means[name])]);
        }

        Table.NoteIfEmpty(corpus.Clips, "video beside a truth.json");
    }

    public static Score ScoreOf(Clip clip, Motion motion) => Score.Of(JointPaths.Of(Recording.Parse(Bvh(motion))), clip.Truth);

    /// <summary>Each group's mean of each figure, over the clips that have it.</summary>
    public static IEnumerable<(string Group, int Clips, Dictionary<string, double?> Means)> Groups(IEnumerable<(Clip Clip, Score Score)> scores) =>
        scores.GroupBy(each => GroupOf(each.Clip), each => each.Score)
            .Select(group => (group.Key, group.Count(), Figures.ToDictionary(figure => figure.Name, figure => group.Average(figure.Of))));

    public static string Bvh(Motion motion)
    {
        using var bvh = new MemoryStream();
        MotionFormat.Of(".bvh").Write(motion, bvh);
        return Encoding.UTF8.GetString(bvh.ToArray());
    }

    /// <summary>The clips of one subfolder are a group. Rounding alone moves a clip of a second by several percent, so none stands alone.</summary>
    private static string GroupOf(Clip clip) => clip.Name switch
    {
        "walk" or "squat" => "laboratory",
        "squat/video-pan-zoom" => "moving camera",
        _ => clip.Name.Split('/') is [var folder, _, ..] ? folder : "other",
    };
}
