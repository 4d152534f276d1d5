using MocapWeb.Domain;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Shapes;
using MocapWeb.Vision.Shapes;
using MocapWeb.Vision.Video;

namespace MocapWeb.Worker.Pipeline;

/// <summary>From a solved take's videos to the performer's body.</summary>
public static class FigurePipeline
{
    /// <param name="viewAt">A view's files and how they were read, by <see cref="MotionView.Index"/>.</param>
    /// <returns>The default build if there is no video, and with a warning if the videos give no body.</returns>
    public static async Task<Figure> FitAsync(
        Motion motion, Func<int, (ViewFiles Files, FootageOptions Footage)> viewAt, CancellationToken ct = default)
    {
        try
        {
            var sources = await SourcesAsync(motion, viewAt, ct);
            if (sources.All(source => source is null))
            {
                return Figure.Default;
            }

            if (FrameChoice.Of(motion) is not ([_, ..] and var frames))
            {
                return Figure.DefaultBecause("The performer is never seen from head to foot");
            }

            var exposures = await ShapeCapture.ReadAsync(motion, sources, frames, ct);
            return await LongRunningTask.RunAsync(() => ShapeFit.Fit(motion, exposures, ct));
        }
        catch (Exception error)
            when (error is BadInputException or ArgumentException or ArithmeticException or InvalidOperationException
                || ShapeCapture.IsImageError(error))
        {
            // Such as a moving camera with no network's mask, or equations that have no solution. The motion must not suffer for it.
            return Figure.DefaultBecause(error is BadInputException
                ? "The performer's silhouette, which needs a fixed camera, could not be found"
                : "The fit of the performer's shape failed");
        }
    }

    /// <summary>By <see cref="MotionView.Index"/>; null for a view without video, or one that the motion left out.</summary>
    public static async Task<ShapeSource?[]> SourcesAsync(
        Motion motion, Func<int, (ViewFiles Files, FootageOptions Footage)> viewAt, CancellationToken ct)
    {
        var sources = new ShapeSource?[motion.Views.Max(view => view.Index) + 1];
        foreach (var view in motion.Views)
        {
            if (viewAt(view.Index) is ({ VideoPath: { } path } files, var footage))
            {
                var usesNetwork = files.KeypointsPath is null && footage.Tracker == Tracker.Neural;
                sources[view.Index] = new(await VideoSource.OpenAsync(path, footage, ct), usesNetwork, files.SideFiles);
            }
        }

        return sources;
    }
}
