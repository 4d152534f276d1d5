using System.Text;
using MocapWeb.Domain;
using MocapWeb.Domain.Formats;
using MocapWeb.Domain.Motions;
using MocapWeb.Scenes;
using MocapWeb.Worker.Pipeline;

namespace MocapWeb.Bench;

/// <summary>Real clips against their truth, scored from the exported BVH, beside other systems' stored results.</summary>
internal static class AccuracyBench
{
    public static async Task RunAsync(Corpus corpus)
    {
        Table.Begin("Real footage", "Clip", "System", "pa_mm", "pose_mm", "world_mm", "knee_deg", "accel_ms2", "slide_mms", "tilt_deg");
        foreach (var clip in corpus.Clips)
        {
            var best = await new CapturePipeline().RunAsync([new(clip.VideoPath)], new() { Footage = new() { Preset = Preset.Best } });
            (string, JointPaths)[] ours = [("**MocapWeb**", Exported(await clip.Captured.Value)), ("MocapWeb, best", Exported(best))];
            foreach (var (system, paths) in ours.Concat(clip.Peers))
            {
                var score = Score.Of(paths, clip.Truth);
                Table.Row(clip.Name, system, score.PaMm, score.PoseMm, score.WorldMm,
                    score.KneeDegrees, score.AccelerationMS2, score.SlideMmS, score.TiltDegrees);
            }
        }

        Table.NoteIfEmpty(corpus.Clips, "video beside a truth.json");
    }

    private static JointPaths Exported(Motion motion)
    {
        using var bvh = new MemoryStream();
        MotionFormat.Of(".bvh").Write(motion, bvh);
        return JointPaths.Of(Recording.Parse(Encoding.UTF8.GetString(bvh.ToArray())));
    }
}
