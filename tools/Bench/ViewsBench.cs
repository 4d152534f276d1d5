using MocapWeb.Domain.Calibration;
using MocapWeb.Domain.Motions;
using MocapWeb.Scenes;
using MocapWeb.Worker.Pipeline;

namespace MocapWeb.Bench;

/// <summary>Takes from several cameras: real ones against a reference and a true calibration, and generated ones against one view.</summary>
internal static class ViewsBench
{
    private const int CutFrames = 20;

    public static async Task RunAsync(Corpus corpus)
    {
        foreach (var folder in corpus.Find("calibration.toml").Select(Path.GetDirectoryName).Where(folder => File.Exists(Path.Join(folder, "reference.json"))))
        {
            await RunAsync(folder!);
        }

        Table.Begin("Generated views", "Performance", "world_mm, one view", "two views", "ratio", "angle error, °", "offset error, ms");
        foreach (var (name, performance) in corpus.Performances)
        {
            var runs = Corpus.Filmings.Select(first =>
            {
                var scene = Scene.FilmFrom(performance, first, new() { AzimuthDegrees = first.AzimuthDegrees + 80, FramesPerSecond = 25, StartSeconds = 0.23 });
                var two = corpus.Solve(scene);
                return (
                    One: Score.Of(corpus.Solve(Scene.Film(performance, first)), scene.Truth).WorldMm,
                    Two: Score.Of(two, scene.Truth).WorldMm,
                    Degrees: CameraScore.DegreesBetweenViews(two, [.. scene.Truth.Views.Select(view => view.Cameras[0])]),
                    Seconds: Math.Abs(two.Views[1].OffsetSeconds - scene.Truth.Views[1].OffsetSeconds));
            }).ToArray();
            var (one, both) = (runs.Average(run => run.One), runs.Average(run => run.Two));
            Table.Row(name, one, both, FormattableString.Invariant($"{both / one:F2}"),
                runs.Average(run => run.Degrees), 1000 * runs.Average(run => run.Seconds));
        }
    }

    /// <summary>The videos are in sync, at 60 frames a second.</summary>
    private static async Task RunAsync(string folder)
    {
        var (rig, reference) =
            (RigToml.Read(await File.ReadAllBytesAsync(Path.Join(folder, "calibration.toml"))), JointPaths.ReadJson(Path.Join(folder, "reference.json")));
        string[] videos = [.. Directory.GetFiles(folder, "*.mp4").Order(StringComparer.Ordinal)];
        async Task RowAsync(string name, int[] cameras, string[] files, Rig? calibration = null, int lateFrames = 0)
        {
            var motion = await new CapturePipeline().RunAsync([.. cameras.Select(camera => new ViewFiles(files[camera]))], new() { Calibration = calibration });
            var score = Score.Of(JointPaths.Of(motion), reference);
            double FramesOff(MotionView view) => Math.Abs(60 * view.OffsetSeconds - (view.Index == 1 ? lateFrames : 0));
            Table.Row(
                name, score.PaMm, score.WorldMm, score.TiltDegrees,
                CameraScore.DegreesBetweenViews(motion, [.. cameras.Select(camera => rig.Cameras[camera])]), motion.Views.Max(FramesOff));
        }

        Table.Begin($"Several cameras: {Path.GetFileName(folder)}", "Views", "pa_mm", "world_mm", "tilt_deg", "angle error, °", "worst offset error, frames");
        int[] all = [.. Enumerable.Range(0, videos.Length)];
        await RowAsync("all", all, videos);
        await RowAsync("all, with the true calibration", all, videos, rig);
        foreach (var pair in all.SelectMany(first => all[(first + 1)..].Select(second => new[] { first, second })))
        {
            await RowAsync($"{pair[0] + 1} and {pair[1] + 1}", pair, videos);
        }

        using var scratch = new Scratch();
        foreach (var (name, filter) in new[] { ("", ""), (" and at 30 fps", ",framestep=2") })
        {
            var trim = $"trim=start_frame={CutFrames},setpts=PTS-STARTPTS{filter}";
            await CliWrap.Cli.Wrap("ffmpeg")
                .WithArguments(["-v", "error", "-y", "-i", videos[1], "-an", "-vf", trim, "-preset", "veryfast", scratch["cut.mp4"]]).ExecuteAsync();
            await RowAsync($"all, view 2 cut by {CutFrames} frames{name}", all, [videos[0], scratch["cut.mp4"], .. videos[2..]], lateFrames: CutFrames);
        }
    }
}
