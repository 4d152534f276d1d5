using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Repair;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Similarity;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;
using static MocapWeb.Domain.Tracks.Keypoint;

namespace MocapWeb.Domain.Keyframes;

public enum BodyHalf
{
    Upper,
    Lower,
}

/// <summary>
/// Pose similarity: which frames of a take look alike, for the upper and lower body apart. It is Loy, Eriksson, Sullivan and Carlsson
/// (2004), section 4, with keypoints for their edge points. It reads only the tracker's keypoints, so no edit changes it.
/// </summary>
public sealed class PoseLikeness
{
    /// <summary>The paper's T, ten frames at 50 a second: the longest gap that interpolation may bridge.</summary>
    internal const double BridgeSeconds = 0.2;

    private static readonly (Keypoint From, Keypoint To, double Metres)[] Yardsticks =
    [
        (LeftArm, LeftUpLeg, 0.5), (LeftUpLeg, LeftLeg, 0.38), (LeftArm, LeftForeArm, 0.25), (LeftArm, LeftEar, 0.21),
        (RightArm, RightUpLeg, 0.5), (RightUpLeg, RightLeg, 0.38), (RightArm, RightForeArm, 0.25), (RightArm, RightEar, 0.21),
    ];

    private readonly SimilarityOptions options;
    private readonly float[] pixelsPerMetre;
    private readonly Lazy<PoseDistances>[] distances;

    public PoseLikeness(Track track)
        : this(track, new())
    {
    }

    internal PoseLikeness(Track track, SimilarityOptions options)
    {
        (Track, this.options) = (SideSwaps.Repair(track, new()), options);
        var lengths = Enumerable.Range(0, track.FrameCount).Select(frame => Yardsticks
            .Select(stick => (From: Track[frame, stick.From], To: Track[frame, stick.To], stick.Metres))
            .Where(stick => stick.From.Seen && stick.To.Seen)
            .Aggregate(Vec3.Zero,
                (sum, stick) => sum + new Vec3(double.Hypot(stick.From.X - stick.To.X, stick.From.Y - stick.To.Y), stick.Metres, 0))).ToArray();
        pixelsPerMetre = [.. lengths.Select((_, frame) => track.Times.Mean(frame, options.SizeSeconds, other => lengths[other]))
            .Select(mean => mean.X > 0 ? (float)(mean.X / mean.Y) : 1)];
        distances =
        [
            new(() => new(Track, pixelsPerMetre, [LeftArm, LeftForeArm, LeftHand], options)),
            new(() => new(Track, pixelsPerMetre, [LeftUpLeg, LeftLeg, LeftFoot], options)),
        ];
    }

    internal Track Track { get; }

    /// <summary>For each of a motion's views. One is worked out only when an annotation there applies to look-alikes.</summary>
    public static Lazy<PoseLikeness>[] Of(Motion motion) => [.. motion.Views.Select(view => new Lazy<PoseLikeness>(() => new(view.Track)))];

    internal static BodyHalf HalfOf(Joint joint) => joint is Joint.Hips or >= Joint.LeftUpLeg ? BodyHalf.Lower : BodyHalf.Upper;

    /// <summary>The stretches that an edit on a frame reaches when it is applied to look-alikes: the paper's W and J.</summary>
    public IReadOnlyList<(int First, int Last)> Covered(int frame, BodyHalf half) => RepresentativeFrameSelector.Bridge(Alike(frame, half), CanInterpolate);

    /// <summary>The fewest frames that stand for nearly all of the take, the most telling first.</summary>
    public IReadOnlyList<Keyframe> Suggest(BodyHalf half) => RepresentativeFrameSelector.Select(this, half, options);

    internal float PixelsPerMetre(int frame) => pixelsPerMetre[frame];

    /// <summary>The runs of frames that a frame represents well.</summary>
    internal List<(int First, int Last)> Alike(int frame, BodyHalf half)
    {
        var matrix = distances[(int)half].Value;
        return [.. Series.Runs(Track.FrameCount, other => other == frame || matrix[frame, other] < options.SameMetres)];
    }

    internal bool CanInterpolate(int from, int to) => Track.Times[to] - Track.Times[from] <= BridgeSeconds + 1e-6;

    /// <summary>Of each run of look-alikes, the best match in every half of the longest bridge, so that none are too far apart.</summary>
    internal IEnumerable<(int Frame, float Distance)> ControlPoints(int frame, BodyHalf half) => Alike(frame, half).SelectMany(run => Enumerable
        .Range(run.First, run.Last - run.First + 1)
        .GroupBy(other => (int)((Track.Times[other] - Track.Times[run.First]) / (BridgeSeconds / 2)))
        .Select(group => group.Select(other => (Frame: other, Distance: distances[(int)half].Value[frame, other])).MinBy(match => match.Distance)));
}
