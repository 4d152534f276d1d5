using MocapWeb.Domain;
using MocapWeb.Domain.Formats.Keypoints;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Tracks;
using MocapWeb.Storage.Takes;
using MocapWeb.Vision.Background;
using MocapWeb.Vision.Neural;
using MocapWeb.Vision.Video;

namespace MocapWeb.Worker.Pipeline;

/// <summary>From a video to a motion. The command line runs the stages straight through; a job stores each one's result.</summary>
/// <param name="report">Called often, on the working thread.</param>
public sealed class CapturePipeline(Action<CaptureProgress>? report = null)
{
    /// <exception cref="BadInputException">A file is not usable, or shows nobody.</exception>
    public async Task<Motion> RunAsync(ViewFiles files, CaptureOptions options, CancellationToken ct = default) =>
        Solve(await TrackAsync(files, options.Footage, ct), options, ct);

    /// <summary>Makes what the page shows. The other stages read the original, and do not need this one.</summary>
    internal async Task IngestAsync(string videoPath, FootageOptions footage, string proxyPath, string thumbnailPath, CancellationToken ct) =>
        await VideoProxy.WriteAsync(await VideoSource.OpenAsync(videoPath, footage, ct), proxyPath, thumbnailPath, Begin(TakeStage.Ingest), ct);

    internal async Task<Track> TrackAsync(ViewFiles files, FootageOptions footage, CancellationToken ct)
    {
        const double PerformerShare = 0.85;
        var progress = Begin(TakeStage.Track, 0, PerformerShare);
        var imported = files.KeypointsPath is { } path ? ImportedKeypoints.Read(path, ct) : null;
        if (files.VideoPath is null && imported is not null)
        {
            return imported.ToTrack(footage);
        }

        var source = await VideoSource.OpenAsync(files.VideoPath ?? "", footage, ct);
        var track = imported is not null && await source.ListFramesAsync(ct) is var (empty, firstFrame)
            ? imported.Beside(empty, firstFrame, footage)
            : await new NeuralTracker().TrackAsync(source, progress, ct);
        await BackgroundTracker.FollowAsync(source, track, Begin(TakeStage.Track, PerformerShare, 1), ct);
        return track;
    }

    internal Motion Solve(Track track, CaptureOptions options, CancellationToken ct)
    {
        using var network = new DepthNetwork();
        return Reconstruction.Solve(track, options, network, Begin(TakeStage.Solve), ct);
    }

    private StageProgress Begin(TakeStage stage, double from = 0, double to = 1)
    {
        var progress = new StageProgress(stage, from, to, report);
        progress.Report(0);
        return progress;
    }

    /// <summary>Reports at once and in order, which <see cref="Progress{T}"/> does not.</summary>
    private sealed class StageProgress(TakeStage stage, double from, double to, Action<CaptureProgress>? report) : IProgress<double>
    {
        public void Report(double value) => report?.Invoke(new CaptureProgress(stage, double.Lerp(from, to, Math.Clamp(value, 0, 1))));
    }
}
