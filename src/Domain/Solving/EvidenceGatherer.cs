using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Depth;
using MocapWeb.Domain.Keyframes;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Solving;

/// <summary>Turns a track into a view's evidence, by guessing each frame's pose in depth.</summary>
/// <param name="network">The depth prior. Without it, only the tracker's own depth is used.</param>
internal sealed class EvidenceGatherer(double[] measures, IDepthNetwork? network, CancellationToken cancellation)
{
    public ViewEvidence Gather(Track track, CameraPath path, Lens lens)
    {
        var trackers = TrackerDepth.Guess(track, path.Cameras);
        var second = network is null ? null : trackers;
        var signs = new DepthSigns(
            track, path.Cameras, measures, network is null ? trackers : DepthPrior.Guess(track, path.Cameras, network, cancellation), second);
        var (guesses, leanings) = signs.Choose(DepthHolds.None);
        return new(track, path, lens, guesses, second ?? new PoseGuess?[guesses.Length], leanings, signs);
    }

    /// <param name="stretch">The take's frames from <paramref name="firstFrame"/> on. The annotations change it in place.</param>
    /// <param name="annotations">Of this view, in the take's frames.</param>
    public ViewEvidence Gather(Track stretch, int firstFrame, CameraPath path, Lens lens, IReadOnlyList<Annotation> annotations, Lazy<PoseLikeness> likeness)
    {
        var drags = TrackCorrections.Apply(stretch, firstFrame, annotations, likeness);
        return Gather(stretch, path, lens) with { Drags = drags };
    }

    /// <summary>Asks the feet about whatever the background did not show of the camera's motion.</summary>
    public ViewEvidence AskFeet(ViewEvidence gathered)
    {
        var (track, path) = (gathered.Track, gathered.Path);
        if (network is null || !path.Moves.Contains(CameraMove.Unseen))
        {
            return gathered;
        }

        path = new StanceFit(track, DepthPrior.Guess(track, StanceFit.Following(gathered.Guesses, path.Cameras), network, cancellation)).Complete(path);
        return path.Moves.Contains(CameraMove.Turning) ? Gather(track, path, gathered.Lens) with { Drags = gathered.Drags } : gathered with { Path = path };
    }
}
