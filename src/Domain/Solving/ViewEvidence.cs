using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Depth;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Ground;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Solving.Terms;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Solving;

/// <summary>What one view says of a run of frames. <see cref="EvidenceGatherer"/> makes one from a track.</summary>
/// <param name="Track">With swaps and drags applied.</param>
/// <param name="Guesses">The depth prior's; null for a frame that shows nobody.</param>
/// <param name="SecondOpinion">The tracker's own.</param>
internal sealed record ViewEvidence(Track Track, CameraPath Path, Lens Lens, PoseGuess?[] Guesses,
    PoseGuess?[] SecondOpinion, Leanings Leanings, DepthSigns Signs)
{
    /// <summary>Weights of the guessed bones: the prior along and across the line of sight, and the tracker's own depth.</summary>
    private const double DepthWeight = 1, AcrossWeight = 0.25, TrackerWeight = 0.7;

    public JointDrag[] Drags { get; init; } = [];

    private DepthHolds Holds { get; init; } = DepthHolds.None;

    public int SeenFrames => Guesses.Count(guess => guess is not null);

    /// <param name="track">This view's, or a copy with other confidences.</param>
    /// <param name="guessWeight">How much the guessed bones count, against a view that stands alone.</param>
    public ITerm[] Terms(Track track, double guessWeight) =>
    [
        new ReprojectionTerm(track, Guesses),
        new BoneGuessTerm(Guesses, guessWeight * DepthWeight, guessWeight * AcrossWeight),
        new BoneGuessTerm(SecondOpinion, guessWeight * TrackerWeight, acrossWeight: 0),
        new DepthClickTerm(Holds),
        new JointDragTerm(Drags, Track.Times),
    ];

    public ViewEvidence Through(Func<Camera, Camera> change) => this with { Path = Path with { Cameras = [.. Path.Cameras.Select(change)] } };

    /// <summary>In a world that the performer's bearing shows to be level.</summary>
    public ViewEvidence Levelled() => this with { Path = Path.Levelled(Upright.Estimate(Guesses, Path.Cameras)) };

    /// <summary>Its keypoints, cameras and guesses at some instants on another clock.</summary>
    /// <param name="offsetSeconds">That clock's time at this one's zero.</param>
    public ViewEvidence At(double[] instants, double offsetSeconds)
    {
        var track = Track.At(instants, offsetSeconds);
        var frames = Array.ConvertAll(instants, instant => Track.Times.Nearest(instant - offsetSeconds));
        PoseGuess?[] Pick(PoseGuess?[] guesses) => [.. frames.Select((frame, index) => track.ShowsPerson(index) ? guesses[frame] : null)];
        return this with { Track = track, Path = Path.At(frames), Guesses = Pick(Guesses), SecondOpinion = Pick(SecondOpinion), Drags = [] };
    }

    /// <summary>A guessed bone's direction in the world; zero where there is none.</summary>
    public Vec3 Along(int frame, Bone bone) =>
        Guesses[frame] is { } guess ? guess.Sight.WorldFromSight(Path.Cameras[frame]) * guess.Bones[bone.Index].Direction : Vec3.Zero;

    /// <summary>With the depths chosen again under the clicks, which are spread along <see cref="Leanings"/> and so come after them.</summary>
    public ViewEvidence Obeying(DepthHolds holds)
    {
        if (holds.Joints.Length == 0)
        {
            return this;
        }

        var ((guesses, leanings), second) = (Signs.Choose(holds), SecondOpinion.ToArray());
        for (var frame = 0; frame < guesses.Length; frame++)
        {
            foreach (var bone in Bone.All)
            {
                leanings[frame, bone] = Leanings[frame, bone] with { Doubt = leanings[frame, bone].Doubt };
            }

            // The tracker's depth would pull a clicked bone back toward the picture's plane.
            foreach (var joint in holds.Joints.Where(joint => holds[frame, joint].Sign != 0))
            {
                var (bone, sense) = Bone.Nearest(joint);
                if (second[frame] is { } guess && guess.Bones[bone.Index].Direction.Z * sense * holds[frame, joint].Sign < 0)
                {
                    second[frame] = guess with { Bones = [.. guess.Bones[..bone.Index], default, .. guess.Bones[(bone.Index + 1)..]] };
                }
            }
        }

        return this with { Guesses = guesses, SecondOpinion = second, Leanings = leanings, Holds = holds };
    }
}
