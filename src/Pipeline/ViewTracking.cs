using System.Security.Cryptography;
using System.Text;
using MocapWeb.Domain;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Tracking;
using MocapWeb.Vision.Video;

namespace MocapWeb.Worker.Pipeline;

/// <summary>One view's tracker, with the annotations that its track depends on.</summary>
internal sealed class ViewTracking(CaptureOptions options, int view, int viewCount)
{
    private readonly ITracker tracker = Trackers.Of(options.Footage.Tracker);

    public int View => view;

    public FootageOptions Footage { get; } = options.Footage.ForView(view);

    public bool IsOneOfSeveral => viewCount > 1;

    /// <summary>See <see cref="Track.Heeded"/>.</summary>
    public string Heeded => Annotations is [_, ..] heeded
        ? Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(string.Concat(heeded.Select(item => AnnotationJson.Write(item).ToJsonString())))))
        : "";

    private Annotation[] Annotations => [.. options.Annotations.Where(annotation => annotation.View == view && tracker.Heeds(annotation))];

    /// <summary>Opens the video, so that a bad one or a calibration of another shape is refused before any view is tracked.</summary>
    public async Task CheckAsync(ViewFiles files, CancellationToken ct)
    {
        if (files.VideoPath is { } path && (IsOneOfSeveral || options.Calibration is not null)
            && await OrElseAsync<VideoSource?>(async () => await VideoSource.OpenAsync(path, Footage, ct), _ => null) is { } video)
        {
            options.Calibration?.CameraFor(view, video.Width, video.Height);
        }
    }

    public async Task<Track> RunAsync(VideoSource video, ViewFiles files, IProgress<double> progress, CancellationToken ct)
    {
        var track = await tracker.TrackAsync(Input(video, files), progress, ct);
        track.Heeded = Heeded;
        return track;
    }

    /// <summary>See <see cref="ITracker.TrackAgainAsync"/>.</summary>
    public async Task<Track?> RunAgainAsync(ViewFiles files, Track found, Track expected, CancellationToken ct) =>
        await tracker.TrackAgainAsync(Input(await VideoSource.OpenAsync(files.VideoPath!, Footage, ct), files), found, expected, ct);

    /// <summary>A view that can be done without fails as a <see cref="Track.Refusal"/>.</summary>
    /// <param name="keep">Is handed that track.</param>
    public Task<Track> OrNobodyAsync(Func<Task<Track>> track, Action<Track>? keep = null) => OrElseAsync(track, cause =>
    {
        var nobody = Track.Refusal(cause, Heeded);
        keep?.Invoke(nobody);
        return nobody;
    });

    /// <summary>A refusal is forgiven if the other views will do, and else names the view.</summary>
    private async Task<T> OrElseAsync<T>(Func<Task<T>> work, Func<string, T> forgive)
    {
        try
        {
            return await work();
        }
        catch (BadInputException error) when (IsOneOfSeveral)
        {
            return viewCount > 2 && (view > 0 || !options.Footage.NeedsFirstView)
                ? forgive(error.Message)
                : throw new BadInputException($"{options.NameOf(view)}: {error.Message}", error);
        }
    }

    private TrackerInput Input(VideoSource video, ViewFiles files) =>
        new(video) { Annotations = Annotations, SideFiles = files.SideFiles, KeptPath = files.KeptPath, WantsBystanders = IsOneOfSeveral };
}
