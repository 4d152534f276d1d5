using System.Security.Cryptography;
using System.Text;
using MocapWeb.Domain;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Tracking;
using MocapWeb.Vision.Video;

namespace MocapWeb.Worker.Pipeline;

/// <summary>One view's tracker, with the annotations that its track depends on.</summary>
internal sealed class ViewTracking
{
    private readonly ITracker tracker;
    private readonly Annotation[] heeded;

    /// <param name="annotations">Of the whole take.</param>
    public ViewTracking(FootageOptions footage, int view, IEnumerable<Annotation> annotations)
    {
        (Footage, tracker) = (footage, Trackers.Of(footage.Tracker));
        heeded = [.. annotations.Where(annotation => annotation.View == view && tracker.Heeds(annotation))];
    }

    public FootageOptions Footage { get; }

    /// <summary>See <see cref="Track.Heeded"/>.</summary>
    public string Heeded => heeded is []
        ? ""
        : Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(string.Concat(heeded.Select(item => AnnotationJson.Write(item).ToJsonString())))));

    public async Task<Track> RunAsync(VideoSource video, ViewFiles files, IProgress<double> progress, CancellationToken ct)
    {
        var track = await tracker.TrackAsync(new(video) { Annotations = heeded, SideFiles = files.SideFiles, KeptPath = files.KeptPath }, progress, ct);
        track.Heeded = Heeded;
        return track;
    }
}
