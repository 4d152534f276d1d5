using MocapWeb.Domain;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Matching.Drags;
using MocapWeb.Vision.Tracking;
using MocapWeb.Vision.Video;

namespace MocapWeb.Worker.Pipeline;

internal static class DragPropagation
{
    /// <summary>Matches those of one view's drags that have no carry yet. A tracker that heeds drags carries them itself.</summary>
    /// <param name="track">Of the view's own frames.</param>
    /// <returns>Whether there were any.</returns>
    public static async Task<bool> CompleteAsync(
        this Carries carries, int view, ViewFiles files, FootageOptions footage, Track track,
        IReadOnlyList<Annotation> annotations, CancellationToken ct)
    {
        JointDrag[] drags = [.. carries.Missing(annotations, view)
            .Where(drag => drag.Frame >= 0 && drag.Frame < track.FrameCount && !Trackers.Of(footage.Tracker).Heeds(drag))];
        if (drags.Length == 0 || files.VideoPath is null)
        {
            return false;
        }

        var source = await VideoSource.OpenAsync(files.VideoPath, footage, ct);
        foreach (var (drag, carry) in drags.Zip(await DragCarrier.CarryAsync(source, track, drags, ct)))
        {
            carries.Add(drag, carry);
        }

        return true;
    }
}
