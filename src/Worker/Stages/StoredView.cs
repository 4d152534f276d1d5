using MocapWeb.Domain;
using MocapWeb.Domain.Tracks;
using MocapWeb.Storage.Files;
using MocapWeb.Worker.Pipeline;

namespace MocapWeb.Worker.Stages;

/// <summary>Brings one view's preview and track up to date in a take's folder. What was made under the same options is reused.</summary>
internal sealed class StoredView(TakeFolder folder, ViewTracking tracking, CapturePipeline pipeline)
{
    private readonly int view = tracking.View;

    public ViewFiles Files { get; } = folder.FilesOf(tracking.View);

    public Task CheckAsync(CancellationToken ct) => tracking.CheckAsync(Files, ct);

    /// <param name="previewed">Called once there is a preview, which for keypoints alone is never.</param>
    public Task<Track> PrepareAsync(Func<Task> previewed, CancellationToken ct) => tracking.OrNobodyAsync(() => MakeAsync(previewed, ct), WriteTrack);

    /// <summary>The stored track, made again if its tracker heeds an annotation that has come or gone since.</summary>
    public Task<Track> RefreshAsync(CancellationToken ct) => folder.ReadTrack(view) is { } track
        ? tracking.OrNobodyAsync(() => UpdateAsync(pipeline, track, ct), WriteTrack)
        : throw new BadInputException("This take's tracking is missing or damaged. Retry the take.");

    /// <summary>For a take that came with its motion. A view that the motion left out may have no usable video.</summary>
    public async Task PreviewAloneAsync(Func<Task> previewed, CancellationToken ct)
    {
        if (Files.VideoPath is { } video && folder.ReadTrack(view) is not { IsRefusal: true })
        {
            await PreviewAsync(video, previewed, ct);
        }
    }

    private async Task<Track> MakeAsync(Func<Task> previewed, CancellationToken ct)
    {
        var (made, footage) = (folder.ReadFootageIfSound(view), tracking.Footage);
        if (made != footage)
        {
            // The old results go before the options are written, so that a crash between leaves none under the wrong ones.
            folder.DeleteTrack(view);
            if (made is null || !footage.HasTheFramesOf(made))
            {
                File.Delete(folder.ProxyPath(view));
            }

            folder.WriteFootage(view, footage);
        }

        var track = folder.ReadTrack(view) is { IsRefusal: false } stored ? stored : null;
        return Files.VideoPath is { } video
            ? await pipeline.BesideAsync(PreviewAsync(video, previewed, ct), (behind, token) => UpdateAsync(behind, track, token), ct)
            : await UpdateAsync(pipeline, track, ct);
    }

    private async Task PreviewAsync(string video, Func<Task> previewed, CancellationToken ct)
    {
        if (!File.Exists(folder.ProxyPath(view)))
        {
            await pipeline.IngestAsync(video, tracking.Footage, folder.ProxyPath(view), folder.ThumbnailPath(view), ct);
        }

        await previewed();
    }

    private async Task<Track> UpdateAsync(CapturePipeline stages, Track? track, CancellationToken ct)
    {
        if (track is null || (Files.KeypointsPath is null && track.Heeded != tracking.Heeded))
        {
            WriteTrack(track = await stages.TrackAsync(Files, tracking, track?.Background, ct));
        }

        return track;
    }

    private void WriteTrack(Track track) => folder.WriteTrack(view, track);
}
