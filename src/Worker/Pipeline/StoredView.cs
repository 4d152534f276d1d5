using MocapWeb.Domain;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Tracks;
using MocapWeb.Storage.Files;

namespace MocapWeb.Worker.Pipeline;

/// <summary>Brings one view's preview and track up to date in a take's folder. What was made under the same options is reused.</summary>
internal sealed class StoredView(TakeFolder folder, int view, CapturePipeline pipeline)
{
    private readonly ViewFiles files = new(IfPresent(folder.SourcePath(view)), IfPresent(folder.KeypointsPath(view)))
    {
        SideFiles = folder.SideFiles(view),
        KeptPath = name => folder.KeptPath(view, name),
    };

    /// <param name="previewed">Called once there is a preview, which for keypoints alone is never.</param>
    public async Task<Track> PrepareAsync(FootageOptions footage, IReadOnlyList<Annotation> annotations, Func<Task> previewed, CancellationToken ct)
    {
        var (made, track) = (folder.ReadFootage(view), folder.ReadTrack(view));
        if (made != footage && track is not null)
        {
            return await RedoAsync(made, new(footage, view, annotations), ct);
        }

        if (made != footage)
        {
            File.Delete(folder.ProxyPath(view));
            folder.WriteFootage(view, footage);
        }

        if (files.VideoPath is { } video)
        {
            if (!File.Exists(folder.ProxyPath(view)))
            {
                await pipeline.IngestAsync(video, footage, folder.ProxyPath(view), folder.ThumbnailPath(view), ct);
            }

            await previewed();
        }

        return await UpdateAsync(track, new(footage, view, annotations), ct);
    }

    /// <summary>The stored track, made again if its tracker heeds an annotation that has come or gone since.</summary>
    public Task<Track> RefreshAsync(IReadOnlyList<Annotation> annotations, CancellationToken ct) => UpdateAsync(
        folder.ReadTrack(view) ?? throw new BadInputException("This take's tracking is missing or was stored by another version of MocapWeb. Retry the take."),
        new(folder.ReadFootage(view), view, annotations),
        ct);

    /// <summary>The annotations with their drags carried through this view's video. Only a drag that is new is matched.</summary>
    public async Task<IReadOnlyList<Annotation>> CarryAsync(Track track, IReadOnlyList<Annotation> annotations, CancellationToken ct)
    {
        var carries = folder.ReadCarries();
        if (await carries.CompleteAsync(view, files, folder.ReadFootage(view), track, annotations, ct))
        {
            folder.WriteCarries(carries);
        }

        return carries.Attach(annotations);
    }

    private static string? IfPresent(string path) => File.Exists(path) ? path : null;

    private async Task<Track> UpdateAsync(Track? track, ViewTracking tracking, CancellationToken ct)
    {
        if (track is null || (files.KeypointsPath is null && track.Heeded != tracking.Heeded))
        {
            folder.WriteTrack(view, track = await pipeline.TrackAsync(files, tracking, track?.Background, ct));
        }

        return track;
    }

    /// <summary>Tracks first, so that a bad range or a missed person leaves the earlier preview with the earlier motion.</summary>
    private async Task<Track> RedoAsync(FootageOptions made, ViewTracking tracking, CancellationToken ct)
    {
        var (footage, track) = (tracking.Footage, await pipeline.TrackAsync(files, tracking, scenery: null, ct));
        if (files.VideoPath is { } video && (!footage.KeepsTheFramesOf(made) || footage.FramesPerSecond != made.FramesPerSecond))
        {
            await new CapturePipeline().IngestAsync(video, footage, folder.ProxyPath(view), folder.ThumbnailPath(view), ct);
        }

        folder.WriteTrack(view, track);
        folder.WriteFootage(view, footage);
        return track;
    }
}
