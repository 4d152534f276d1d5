using MocapWeb.Domain;
using MocapWeb.Domain.ReferenceBar;
using MocapWeb.Vision.ReferenceBar;
using MocapWeb.Vision.Video;

namespace MocapWeb.Worker.Pipeline;

/// <summary>From videos of a waved bar to their cameras, for the command line and for a job alike.</summary>
public static class CalibrationPipeline
{
    private const double FindingShare = 0.9;

    /// <param name="report">Called often, with the share that is done.</param>
    /// <exception cref="BadInputException">A video is not usable, or does not show the bar well enough.</exception>
    public static async Task<BarCalibration> RunAsync(
        IReadOnlyList<string> videoPaths, double barMetres, Action<double>? report, CancellationToken ct)
    {
        BarCalibrator.CheckCount(videoPaths.Count);
        var sources = await EachAsync(videoPaths, (_, path) => VideoSource.OpenAsync(path, footage: null, ct));
        var tracks = await EachAsync(
            sources, (index, source) => BarFinder.FindAsync(source, share => report?.Invoke(FindingShare * (index + share) / sources.Count), ct));
        return await LongRunningTask.RunAsync(() => BarCalibrator.Solve(tracks, barMetres, ct));
    }

    private static async Task<List<TResult>> EachAsync<T, TResult>(IEnumerable<T> videos, Func<int, T, Task<TResult>> work)
    {
        var results = new List<TResult>();
        try
        {
            foreach (var video in videos)
            {
                results.Add(await work(results.Count, video));
            }
        }
        catch (BadInputException error)
        {
            throw new BadInputException($"Video {results.Count + 1}: {error.Message}", error);
        }

        return results;
    }
}
