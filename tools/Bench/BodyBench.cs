using MocapWeb.Domain;
using MocapWeb.Domain.Calibration;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Shapes;
using MocapWeb.Scenes;
using MocapWeb.Scenes.Bodies;
using MocapWeb.Vision.Shapes;
using MocapWeb.Worker.Pipeline;

namespace MocapWeb.Bench;

/// <summary>The fitted body against generated surfaces, and against real masks in frames that it was not fitted to.</summary>
internal static class BodyBench
{
    private const int HeldOutFrames = 12;

    public static async Task RunAsync(Corpus corpus)
    {
        Table.Begin("The body's surface", "Body", "Views", "mean error, mm", "default build, mm", "waist, cm", "true waist, cm");
        foreach (var stoutness in new[] { Stoutness.Slim, Stoutness.Heavy })
        {
            await GeneratedAsync(stoutness, 50);
            await GeneratedAsync(stoutness, 10, 70, 130);
        }

        Table.Begin("The body's outline", "Clip", "masks", "IoU", "worst", "default build");
        foreach (var clip in corpus.Clips)
        {
            await RealAsync(clip.Name, await clip.Captured.Value, [new(clip.VideoPath)]);
        }

        foreach (var toml in corpus.Find("calibration.toml"))
        {
            var folder = Path.GetDirectoryName(toml)!;
            ViewFiles[] views = [.. Directory.GetFiles(folder, "*.mp4").Order(StringComparer.Ordinal).Select(path => new ViewFiles(path))];
            var options = new CaptureOptions { Calibration = RigToml.Read(await File.ReadAllBytesAsync(toml)) };
            await RealAsync($"{Path.GetFileName(folder)}, {views.Length} views", await CaptureAsync(views, options), views);
        }

        Table.NoteIfEmpty(corpus.Clips, "video beside a truth.json");
    }

    /// <summary>From video, as a user's would be: only the height is given, and that the views start together.</summary>
    private static async Task GeneratedAsync(Stoutness stoutness, params double[] azimuths)
    {
        var filmed = new FilmedBody(stoutness, Performance.Walk(2), [.. azimuths.Select(azimuth =>
            new Filming { Width = 960, Height = 540, FramesPerSecond = 20, AzimuthDegrees = azimuth })]);
        using var scratch = new Scratch();
        ViewFiles[] views = [.. azimuths.Select(azimuth => new ViewFiles(scratch[$"{azimuth}.mp4"]))];
        await Task.WhenAll(views.Select((view, index) => BodyVideo.WriteAsync(filmed.Body, filmed.Truth, index, view.VideoPath!)));
        var motion = await CaptureAsync(views, new() { HeightMetres = filmed.Truth.HeightMetres });
        var figure = await FigurePipeline.FitAsync(motion, view => (views[view], new()));
        Table.Row(
            stoutness, views.Length, 1000 * filmed.ErrorMetres(figure, motion), 1000 * filmed.ErrorMetres(Figure.Default, motion),
            100 * figure.Measure(motion).Girths.Waist, 100 * filmed.WaistMetres);
    }

    private static Task<Motion> CaptureAsync(ViewFiles[] views, CaptureOptions options) =>
        new CapturePipeline().RunAsync(
            views, options with { Views = [.. views.Select((_, index) => new ViewOptions { OffsetSeconds = index == 0 ? null : 0 })] });

    private static async Task RealAsync(string name, Motion motion, ViewFiles[] views)
    {
        var figure = await FigurePipeline.FitAsync(motion, view => (views[view], new()));
        int[] unused = [.. Enumerable.Range(0, motion.Times.Count).Except(FrameChoice.Of(motion))];
        var exposures = await ShapeCapture.ReadAsync(
            motion,
            await FigurePipeline.SourcesAsync(motion, view => (views[view], new()), default),
            [.. Enumerable.Range(0, HeldOutFrames).Select(step => unused.ElementAtOrDefault((2 * step + 1) * unused.Length / (2 * HeldOutFrames)))]);
        double[] Overlaps(Figure of) => [.. exposures.SelectMany(exposure => ShapeFit.Overlaps(of, motion, exposure)).DefaultIfEmpty()];
        var fitted = Overlaps(figure);
        Table.Row(name, fitted.Length, $"{fitted.Average():F2}", $"{fitted.Min():F2}", $"{Overlaps(Figure.Default).Average():F2}");
    }
}
