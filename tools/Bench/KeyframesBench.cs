using MocapWeb.Domain.Keyframes;
using MocapWeb.Scenes;

namespace MocapWeb.Bench;

/// <summary>How few keyframes stand for a repetitive take as long as the paper's: 1,800 frames at 50 a second.</summary>
internal static class KeyframesBench
{
    public static void Run()
    {
        Table.Begin("Keyframes", "Take", "Half", "Keyframes", "% of frames", "% covered");
        foreach (var (name, performance) in new[] { ("squats", Performance.Squat(36)), ("walk", Performance.Walk(36)) })
        {
            var track = Scene.Film(performance, new() { FramesPerSecond = 50, AzimuthDegrees = 75, FocalLengthMillimetres = name == "walk" ? 70 : 28 }).Track;
            var likeness = new PoseLikeness(track);
            foreach (var half in Enum.GetValues<BodyHalf>())
            {
                var keyframes = likeness.Suggest(half);
                Table.Row(name, half, keyframes.Count, $"{100.0 * keyframes.Count / track.FrameCount:F2}", 100 * keyframes[^1].ShareSoFar);
            }
        }
    }
}
