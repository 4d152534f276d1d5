using MocapWeb.Domain;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Cameras;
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
    /// <exception cref="WaitingException">The tracker needs marks.</exception>
    public async Task<Motion> RunAsync(ViewFiles files, CaptureOptions options, CancellationToken ct = default)
    {
        var (track, carries) = (await TrackAsync(files, new(options.Footage, view: 0, options.Annotations), scenery: null, ct), new Carries());
        await carries.CompleteAsync(view: 0, files, options.Footage, track, options.Annotations, ct);
        return Solve(track, options with { Annotations = carries.Attach(options.Annotations) }, ct);
    }

    /// <summary>Makes what the page shows. The other stages read the original, and do not need this one.</summary>
    internal async Task IngestAsync(string videoPath, FootageOptions footage, string proxyPath, string thumbnailPath, CancellationToken ct) =>
        await VideoProxy.WriteAsync(await VideoSource.OpenAsync(videoPath, footage, ct), proxyPath, thumbnailPath, Begin(TakeStage.Ingest), ct);

    /// <param name="scenery">From an earlier track of the same frames, to save following it again.</param>
    internal async Task<Track> TrackAsync(ViewFiles files, ViewTracking tracking, IReadOnlyList<BackgroundMatch?>? scenery, CancellationToken ct)
    {
        const double PerformerShare = 0.85;
        var (footage, progress) = (tracking.Footage, Begin(TakeStage.Track, 0, PerformerShare));
        var imported = files.KeypointsPath is { } path ? ImportedKeypoints.Read(path, ct) : null;
        if (files.VideoPath is null && imported is not null)
        {
            return imported.ToTrack(footage);
        }

        var source = await VideoSource.OpenAsync(files.VideoPath ?? "", footage, ct);
        var track = imported is not null && await source.ListFramesAsync(ct) is var (empty, firstFrame)
            ? imported.Beside(empty, firstFrame, footage)
            : await tracking.RunAsync(source, files, progress, ct);
        if ((track.Background ??= scenery) is null && track.WaitsFor is null)
        {
            await BackgroundTracker.FollowAsync(source, track, Begin(TakeStage.Track, PerformerShare, 1), ct);
        }

        return track;
    }

    internal Motion Solve(Track track, CaptureOptions options, CancellationToken ct)
    {
        if (track.WaitsFor is { } need)
        {
            throw new WaitingException(need);
        }

        using var network = new DepthNetwork();
        var motion = Reconstruction.Solve(track, options, network, Begin(TakeStage.Solve), ct);
        return motion with { Warnings = [.. track.Warnings, .. motion.Warnings] };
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
