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

/// <summary>From videos to a motion. The command line runs the stages straight through; a job stores each one's result.</summary>
/// <param name="report">Called often, on the working thread.</param>
public sealed class CapturePipeline(Action<CaptureProgress>? report = null)
{
    /// <exception cref="BadInputException">A file is not usable, shows nobody, or does not belong with the others.</exception>
    /// <exception cref="WaitingException">The tracker needs marks.</exception>
    public async Task<Motion> RunAsync(IReadOnlyList<ViewFiles> views, CaptureOptions options, CancellationToken ct = default)
    {
        options.CheckAgainst(views.Count);
        foreach (var (view, files) in views.Index())
        {
            await new ViewTracking(options, view, views.Count).CheckAsync(files, ct);
        }

        var (tracks, carries) = (new Track[views.Count], new Carries());
        foreach (var (view, files) in views.Index())
        {
            var tracking = new ViewTracking(options, view, views.Count);
            tracks[view] = await tracking.OrNobodyAsync(() => ForView(view, views.Count).TrackAsync(files, tracking, scenery: null, ct));
            await carries.CompleteAsync(view, files, tracking.Footage, tracks[view], options.Annotations, ct);
        }

        return await SolveAndLookAgainAsync(views, tracks, options with { Annotations = carries.Attach(options.Annotations) }, (_, _) => { }, ct);
    }

    /// <summary>The same pipeline, with its progress that of one view among some.</summary>
    internal CapturePipeline ForView(int view, int viewCount) => new(progress => report?.Invoke(progress with { View = view, ViewCount = viewCount }));

    /// <summary>Makes what the page shows. The other stages read the original, and do not need this one.</summary>
    internal async Task IngestAsync(string videoPath, FootageOptions footage, string proxyPath, string thumbnailPath, CancellationToken ct) =>
        await VideoProxy.WriteAsync(await VideoSource.OpenAsync(videoPath, footage, ct), proxyPath, thumbnailPath, Begin(TakeStage.Ingest), ct);

    /// <summary>Tracks while the preview is made, and reports no progress of its own until then. A failed track still leaves the preview.</summary>
    internal async Task<Track> BesideAsync(Task preview, Func<CapturePipeline, CancellationToken, Task<Track>> track, CancellationToken ct)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(ct);
        var behind = new CapturePipeline(progress => report?.Invoke(preview.IsCompleted ? progress : new(TakeStage.Ingest, 0)));
        var tracking = Task.Run(() => track(behind, stop.Token), CancellationToken.None);
        try
        {
            await preview;
        }
        catch
        {
            await stop.CancelAsync();
            await ((Task)tracking).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            throw;
        }

        return await tracking;
    }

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

        track.Sound = tracking.IsOneOfSeveral ? await VideoSound.ListenAsync(source, track.Times[^1], ct) : null;
        return track;
    }

    /// <param name="tracker">The version of the one that made the tracks, if it is known.</param>
    internal Task<Motion> SolveAsync(Track[] tracks, CaptureOptions options, string? tracker, CancellationToken ct) =>
        SolveAsync(tracks, options, tracker, Begin(TakeStage.Solve), ct);

    /// <summary>With the cameras known, each view's tracker goes back to where the others put the performer. If it gains, the take is solved again.</summary>
    /// <param name="keep">Is handed each view's better track.</param>
    internal async Task<Motion> SolveAndLookAgainAsync(
        IReadOnlyList<ViewFiles> views, Track[] tracks, CaptureOptions options, Action<int, Track> keep, CancellationToken ct)
    {
        var firstShare = tracks.Length == 1 ? 1 : 0.5;
        var tracker = MethodVersions.CurrentTracker(options.Footage, isImported: views[0].KeypointsPath is not null);
        var (motion, better) = (await SolveAsync(tracks, options, tracker, Begin(TakeStage.Solve, 0, firstShare), ct), tracks.ToArray());
        try
        {
            foreach (var view in motion.Views.Where(view => tracks.Length > 1 && views[view.Index] is { VideoPath: not null, KeypointsPath: null }))
            {
                var (index, tracking) = (view.Index, new ViewTracking(options, view.Index, tracks.Length));
                better[index] = await tracking.RunAgainAsync(views[index], tracks[index], Reprojection.Expected(motion, view), ct) ?? tracks[index];
            }

            motion = better.SequenceEqual(tracks) ? motion : await SolveAsync(better, options, tracker, Begin(TakeStage.Solve, firstShare, 1), ct);
        }
        catch (BadInputException)
        {
            // The first motion stands, with the tracks that gave it.
            return motion;
        }

        foreach (var (index, track) in better.Index().Where(view => view.Item != tracks[view.Index]))
        {
            keep(index, track);
        }

        return motion;
    }

    private static Task<Motion> SolveAsync(Track[] tracks, CaptureOptions options, string? tracker, StageProgress progress, CancellationToken ct)
    {
        if (tracks.Index().Where(view => view.Item.WaitsFor is not null).ToArray() is [_, ..] waiting)
        {
            throw new WaitingException(
                string.Join(' ', waiting.Select(view => (tracks.Length > 1 ? $"{options.NameOf(view.Index)}: " : "") + view.Item.WaitsFor)));
        }

        return LongRunningTask.RunAsync(() =>
            Reconstruction.Solve(tracks, options, DepthNetwork.Shared, progress, ct) with { SolvedWith = new(MethodVersions.CurrentSolver, tracker) });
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
