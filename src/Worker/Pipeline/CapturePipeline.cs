using MocapWeb.Domain;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Tracks;
using MocapWeb.Storage.Takes;
using MocapWeb.Vision.Neural;
using MocapWeb.Vision.Video;

namespace MocapWeb.Worker.Pipeline;

/// <summary>From a video to a motion. The command line runs the stages straight through; a job stores each one's result.</summary>
/// <param name="report">Called often, on the working thread.</param>
public sealed class CapturePipeline(Action<CaptureProgress>? report = null)
{
    /// <exception cref="BadInputException">The file is not a usable video, or shows nobody.</exception>
    public async Task<Motion> RunAsync(string videoPath, CaptureOptions options, CancellationToken ct = default) =>
        Solve(await TrackAsync(videoPath, ct), options, ct);

    /// <summary>Makes what the page shows. The other stages read the original, and do not need this one.</summary>
    internal async Task IngestAsync(string videoPath, string proxyPath, string thumbnailPath, CancellationToken ct) =>
        await VideoProxy.WriteAsync(await VideoSource.OpenAsync(videoPath, ct), proxyPath, thumbnailPath, Begin(TakeStage.Ingest), ct);

    internal async Task<Track> TrackAsync(string videoPath, CancellationToken ct) =>
        await new NeuralTracker().TrackAsync(await VideoSource.OpenAsync(videoPath, ct), Begin(TakeStage.Track), ct);

    internal Motion Solve(Track track, CaptureOptions options, CancellationToken ct)
    {
        using var network = new DepthNetwork();
        return Reconstruction.Solve(track, options, network, Begin(TakeStage.Solve), ct);
    }

    private StageProgress Begin(TakeStage stage)
    {
        var progress = new StageProgress(stage, report);
        progress.Report(0);
        return progress;
    }

    /// <summary>Reports at once and in order, which <see cref="Progress{T}"/> does not.</summary>
    private sealed class StageProgress(TakeStage stage, Action<CaptureProgress>? report) : IProgress<double>
    {
        public void Report(double value) => report?.Invoke(new CaptureProgress(stage, Math.Clamp(value, 0, 1)));
    }
}
