using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Depth;
using MocapWeb.Domain.Keyframes;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Solving;

/// <summary>Turns tracks into witnesses, by guessing each frame's pose in depth.</summary>
/// <param name="network">The depth prior. Without it, only the tracker's own depth is used.</param>
internal sealed class Hearing(double[] measures, IDepthNetwork? network, CancellationToken cancellation)
{
    public Witness Hear(Track track, CameraPath path, Lens lens)
    {
        var trackers = TrackerDepth.Guess(track, path.Cameras);
        var second = network is null ? null : trackers;
        var signs = new DepthSigns(track, path.Cameras, measures, network is null ? trackers : DepthPrior.Guess(track, path.Cameras, network, cancellation), second);
        var (guesses, leanings) = signs.Choose(DepthHolds.None);
        return new(track, path, lens, guesses, second ?? new PoseGuess?[guesses.Length], leanings, signs);
    }

    /// <param name="stretch">The take's frames from <paramref name="firstFrame"/> on. The annotations change it in place.</param>
    /// <param name="annotations">Of this view, in the take's frames.</param>
    public Witness Hear(Track stretch, int firstFrame, CameraPath path, Lens lens, IReadOnlyList<Annotation> annotations, Lazy<PoseLikeness> likeness)
    {
        var drags = TrackCorrections.Apply(stretch, firstFrame, annotations, likeness);
        return Hear(stretch, path, lens) with { Drags = drags };
    }

    /// <summary>Asks the feet about whatever the background did not show of the camera's motion.</summary>
    public Witness AskFeet(Witness witness)
    {
        var (track, path) = (witness.Track, witness.Path);
        if (network is null || !path.Moves.Contains(CameraMove.Unseen))
        {
            return witness;
        }

        path = new StanceFit(track, DepthPrior.Guess(track, StanceFit.Following(witness.Guesses, path.Cameras), network, cancellation)).Complete(path);
        return path.Moves.Contains(CameraMove.Turning) ? Hear(track, path, witness.Lens) with { Drags = witness.Drags } : witness with { Path = path };
    }
}
