using MocapWeb.Domain;
using MocapWeb.Scenes;

namespace MocapWeb.Bench;

/// <summary>Moving cameras on generated scenes of 720 × 480 pixels, as in Peng and Li's test, with the first focal length given as they do.</summary>
internal static class CamerasBench
{
    public static void Run(Corpus corpus)
    {
        Table.Begin("Moving cameras", "Camera", "Evidence", "Performer", "turn error, °", "zoom error, %", "world_mm");
        (string Name, Filming Filming)[] cameras =
        [
            ("still", new() { ShowsBackground = false }),
            ("pan, tilt, zoom in turn", new() { Steer = CameraWork.InTurn, ShowsBackground = false }),
            ("pan and zoom at once", new() { Steer = CameraWork.PanAndZoom, ShowsBackground = false }),
            ("pan and zoom at once", new() { Steer = CameraWork.PanAndZoom }),
        ];
        foreach (var (name, filming) in cameras)
        {
            foreach (var (act, performance) in new[] { ("squats", Performance.Squat(6)), ("walks", Performance.Walk(6)) })
            {
                var scores = Enumerable.Range(0, 4).AsParallel().AsOrdered().Select(n =>
                {
                    var scene = Scene.Film(performance,
                        filming with { Width = 720, Height = 480, FocalLengthMillimetres = 35, AzimuthDegrees = 240 + 25 * n, Seed = 200 + n });
                    var motion = Reconstruction.Solve(scene.Track, new() { FocalLengthMillimetres = 35 }, corpus.Network, null, default);
                    return (Camera: CameraScore.Of(motion, scene.Truth), Score.Of(motion, scene.Truth).WorldMm);
                }).ToArray();
                Table.Row(name, filming.ShowsBackground ? "background" : "joints alone", act,
                    $"{scores.Average(score => score.Camera.TurnDegrees):F2}",
                    scores.Average(score => score.Camera.ZoomPercent), scores.Average(score => score.WorldMm));
            }
        }
    }
}
