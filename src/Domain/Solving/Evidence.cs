using System.Diagnostics.CodeAnalysis;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Depth;
using MocapWeb.Domain.Ground;
using MocapWeb.Domain.Keyframes;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Solving.Terms;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Solving;

/// <summary>Everything that is known about a take, or a stretch of one, before solving; and the terms that express it.</summary>
internal sealed class Evidence
{
    /// <summary>Weights of the guessed bones: the prior along and across the line of sight, and the tracker's own depth.</summary>
    private const double DepthWeight = 1, AcrossWeight = 0.25, TrackerWeight = 0.7;

    private const double EarthGravity = 9.81;

    private readonly JointDrag[] drags;
    private readonly FootMark[] marks;
    private readonly double[] measures;
    private readonly IDepthNetwork? network;
    private readonly CancellationToken cancellation;
    private readonly double gravity;
    private PoseGuess?[]? secondOpinion;
    private DepthSigns signs;
    private DepthHolds holds = DepthHolds.None;

    /// <param name="stretch">The tracker's keypoints, from the take's <paramref name="firstFrame"/> on. Frames here count from there.</param>
    /// <param name="network">The depth prior. Without it, only the tracker's own depth is used.</param>
    public Evidence(
        Track stretch, int firstFrame, CameraPath path, CaptureOptions options, double[] measures, Lazy<PoseLikeness> likeness, IDepthNetwork? network, CancellationToken cancellation)
    {
        (Track, Path, this.measures, this.network, this.cancellation) = (SideSwaps.Repair(stretch), path, measures, network, cancellation);
        drags = TrackCorrections.Apply(Track, firstFrame, options.Annotations, likeness);
        marks = [.. options.Annotations.OfType<FootMark>().Select(mark => mark with { Frame = mark.Frame - firstFrame, LastFrame = mark.LastFrame - firstFrame })];
        gravity = EarthGravity / options.Scale;
        GuessDepths();
    }

    /// <summary>With swaps and drags applied.</summary>
    public Track Track { get; }

    public CameraPath Path { get; private set; }

    /// <summary>Null for a frame that shows nobody.</summary>
    public PoseGuess?[] Guesses { get; private set; }

    public Leanings Leanings { get; private set; }

    public ContactFinder Feet => new(Track, Guesses, Path, marks);

    /// <summary>Levels the cameras by the performer's bearing, and asks the feet about whatever the background did not show.</summary>
    public void FindCameras()
    {
        Path = Path.Levelled(Upright.Estimate(Guesses, Path.Cameras));
        if (network is null || !Path.Moves.Contains(CameraMove.Unseen))
        {
            return;
        }

        Path = new StanceFit(Track, DepthPrior.Guess(Track, StanceFit.Following(Guesses, Path.Cameras), network, cancellation)).Complete(Path);
        if (Path.Moves.Contains(CameraMove.Turning))
        {
            GuessDepths();
        }
    }

    /// <summary>Chooses the depths again under the clicks, which are spread along <see cref="Leanings"/> and so come after them.</summary>
    public void Obey(DepthHolds depthHolds)
    {
        holds = depthHolds;
        if (holds.Joints.Length == 0)
        {
            return;
        }

        (Guesses, var clicked) = signs.Choose(holds);
        for (var frame = 0; frame < Guesses.Length; frame++)
        {
            foreach (var bone in Bone.All)
            {
                Leanings[frame, bone].Doubt = clicked[frame, bone].Doubt;
            }

            // The tracker's depth would pull a clicked bone back toward the picture's plane.
            foreach (var joint in holds.Joints.Where(joint => holds[frame, joint].Sign != 0))
            {
                var (bone, sense) = Bone.Nearest(joint);
                if (secondOpinion?[frame]?.Bones is { } bones && bones[bone.Index].Direction.Z * sense * holds[frame, joint].Sign < 0)
                {
                    bones[bone.Index] = default;
                }
            }
        }
    }

    /// <summary>The terms for a first fit, when neither the floor nor the pace is known.</summary>
    public IEnumerable<ITerm> FirstTerms(Contacts contacts) => Terms(contacts, Pace.Unknown, new bool[Guesses.Length], new Stance?[Guesses.Length]);

    /// <summary>The terms that refine an estimate which stands on its floor.</summary>
    public IEnumerable<ITerm> Terms(Estimate earlier, Contacts contacts) =>
    [
        .. Terms(contacts, Pace.Of(earlier), Flights.Find(earlier, contacts, Guesses.Length, gravity), Stances.Find(earlier, contacts, Track)),
        new FloorTerm(contacts, earlier.Steers ? Loss.Soft(3) : Loss.Robust(3)),
    ];

    [MemberNotNull(nameof(signs), nameof(Guesses), nameof(Leanings))]
    private void GuessDepths()
    {
        var trackers = TrackerDepth.Guess(Track, Path.Cameras);
        secondOpinion = network is null ? null : trackers;
        signs = new(Track, Path.Cameras, measures, network is null ? trackers : DepthPrior.Guess(Track, Path.Cameras, network, cancellation), secondOpinion);
        (Guesses, Leanings) = signs.Choose(DepthHolds.None);
    }

    private ITerm[] Terms(Contacts contacts, Pace pace, bool[] airborne, Stance?[] stances) =>
    [
        new ReprojectionTerm(Track, Guesses),
        new BoneGuessTerm(Guesses, DepthWeight, AcrossWeight),
        new BoneGuessTerm(secondOpinion ?? new PoseGuess?[Guesses.Length], TrackerWeight, acrossWeight: 0),
        new DepthClickTerm(holds),
        new JointDragTerm(drags, Track.Times),
        new JointRangeTerm(Track, stances),
        new AngleSmoothnessTerm(),
        new AccelerationTerm(pace),
        new MomentumTerm(airborne, gravity),
        new BalanceTerm(stances),
        new ContactTerm(contacts),
    ];
}
