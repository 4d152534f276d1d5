using MocapWeb.Scenes.Bars;
using MocapWeb.Worker.Pipeline;

namespace MocapWeb.Bench;

/// <summary>Calibration from generated videos of a waved bar, 15 seconds at 960 × 540.</summary>
internal static class BarBench
{
    public static async Task RunAsync()
    {
        Table.Begin("The reference bar", "Cameras at, °", "Markers", "turn, °", "baseline, %", "lengths, %", "focal length, %", "sync, ms");
        (string Markers, (int, int) Colours, double[] Azimuths)[] rigs =
        [
            ("two lamps", (0xFFFFFF, 0xFFFFFF), [0, 70]),
            ("both orange", (0xFF7A10, 0xFF7A10), [0, 120, 240]),
            ("green and pink", (0x20D040, 0xF020C0), [0, 90, 180, 270]),
        ];
        using var scratch = new Scratch();
        foreach (var (seed, (markers, colours, azimuths)) in rigs.Index())
        {
            var bar = new WavedBar(200 + seed) { Colours = colours };
            var cameras = bar.Cameras(960, 540, azimuths);
            string[] paths = [.. cameras.Select((_, view) => scratch[$"{view}.mp4"])];
            await Task.WhenAll(cameras.Zip(paths, (camera, path) => Task.Run(() => BarVideo.WriteAsync(bar, camera, 15, path))));
            var result = await CalibrationPipeline.RunAsync(paths, WavedBar.Metres, null, default);
            var score = RigScore.Of(result.Rig, cameras);
            Table.Row(string.Join(", ", azimuths), markers,
                $"{score.TurnDegrees:F2}", $"{score.BaselinePercent:F2}", $"{score.LengthPercent:F2}", $"{score.FocalPercent:F2}",
                1000 * cameras.Zip(result.Cameras)
                    .Max(both => Math.Abs(both.First.StartSeconds - cameras[0].StartSeconds - both.Second.OffsetSeconds)));
        }
    }
}
