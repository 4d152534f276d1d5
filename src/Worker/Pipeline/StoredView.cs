using MocapWeb.Domain;
using MocapWeb.Domain.Tracks;
using MocapWeb.Storage.Files;

namespace MocapWeb.Worker.Pipeline;

/// <summary>Brings one view's preview and track up to date in a take's folder. What was made under the same options is reused.</summary>
internal sealed class StoredView(TakeFolder folder, int view, CapturePipeline pipeline)
{
    private readonly ViewFiles files = new(IfPresent(folder.SourcePath(view)), IfPresent(folder.KeypointsPath(view)));

    /// <param name="previewed">Called once there is a preview, which for keypoints alone is never.</param>
    public async Task<Track> PrepareAsync(FootageOptions footage, Func<Task> previewed, CancellationToken ct)
    {
        var (made, track) = (folder.ReadFootage(view), folder.ReadTrack(view));
        if (made != footage && track is not null)
        {
            return await RedoAsync(made, footage, ct);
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

        if (track is null)
        {
            folder.WriteTrack(view, track = await pipeline.TrackAsync(files, footage, ct));
        }

        return track;
    }

    private static string? IfPresent(string path) => File.Exists(path) ? path : null;

    /// <summary>Tracks first, so that a bad range or a missed person leaves the earlier preview with the earlier motion.</summary>
    private async Task<Track> RedoAsync(FootageOptions made, FootageOptions footage, CancellationToken ct)
    {
        var track = await pipeline.TrackAsync(files, footage, ct);
        if (files.VideoPath is { } video && (!footage.KeepsTheFramesOf(made) || footage.FramesPerSecond != made.FramesPerSecond))
        {
            await new CapturePipeline().IngestAsync(video, footage, folder.ProxyPath(view), folder.ThumbnailPath(view), ct);
        }

        folder.WriteTrack(view, track);
        folder.WriteFootage(view, footage);
        return track;
    }
}
