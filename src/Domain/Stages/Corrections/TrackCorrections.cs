using System.Numerics;
using MathNet.Numerics.Statistics;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Keyframes;
using MocapWeb.Domain.Repair;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;
using static MocapWeb.Domain.Tracks.Keypoint;

namespace MocapWeb.Domain.Corrections;

/// <summary>Applies facings, swaps and drags to the keypoints, so that the lifter sees them as well as the solver.</summary>
internal sealed class TrackCorrections(CorrectionOptions options)
{
    /// <summary>Gives a corrected copy of a stretch of the take, and the drags on it that the solver should meet, in its own frames.</summary>
    /// <param name="firstFrame">The take's frame at which the stretch starts.</param>
    /// <param name="likeness">Of the whole take.</param>
    public (Track Track, JointDrag[] Drags) Apply(Track original, int firstFrame, IReadOnlyList<Annotation> annotations, Lazy<PoseLikeness> likeness)
    {
        var stretch = original.Part(0, original.FrameCount);
        FacingCorrections.Apply(stretch, firstFrame, annotations);
        foreach (var swap in annotations.OfType<SideSwap>())
        {
            for (var frame = Math.Max(swap.Frame - firstFrame, 0); frame <= Math.Min(swap.LastFrame - firstFrame, stretch.FrameCount - 1); frame++)
            {
                SideSwaps.Swap(stretch, frame, SideSwaps.Groups[(int)swap.Part]);
            }
        }

        var drags = Annotation.Standing<JointDrag>(annotations);
        foreach (var drag in drags.Where(drag => drag.LookAlikes && Carried(drag.Joint).Length > 0 && IsWithinReach(likeness.Value.Track, drag)))
        {
            Transfer(stretch, firstFrame, drag, likeness.Value);
        }

        // Each drag sees those before it, so that two on one joint blend from one to the other.
        JointDrag[] all = [.. drags.Select(drag => drag with { Frame = drag.Frame - firstFrame })];
        drags = [.. all.Where(drag => drag.Frame >= 0 && drag.Frame < stretch.FrameCount && IsWithinReach(stretch, drag))];
        foreach (var drag in drags.Where(drag => Carried(drag.Joint).Length > 0))
        {
            Blend(stretch, drag.Frame, drag);
        }

        new PropagatedCorrections(options).Apply(stretch, drags.Union(all.Where(drag => drag.Carry?.Places.Count > 1)));
        return (stretch, drags);
    }

    /// <summary>A drag further from the body than the body is long is a slip of the hand. It is left unmet, and so flagged.</summary>
    public bool IsWithinReach(Track track, JointDrag drag)
    {
        int[] near = [.. track.Times.Around(drag.Frame, options.FadeSeconds).Select(other => other.Index).Where(track.ShowsPerson)];
        var (x, y) = near.Length == 0 ? default : Torso.MiddleIn(track.Frame(near.MinBy(frame => Math.Abs(frame - drag.Frame))));
        return near.Length > 0 && double.Hypot(drag.X - x, drag.Y - y) < options.ReachExtents * near.Max(track.ExtentPixels);
    }

    /// <summary>The keypoints that move with a joint, the one that lies on it first. None for a joint that no tracker sees.</summary>
    public static Keypoint[] Carried(Joint joint) => joint switch
    {
        Joint.LeftHand => [LeftHand, LeftIndex, LeftPinky, LeftThumb],
        Joint.LeftFoot => [LeftFoot, LeftHeel, LeftToe],
        Joint.LeftToeBase => [LeftToe],
        Joint.RightHand or Joint.RightFoot or Joint.RightToeBase => [.. Carried(joint.Opposite()).Select(Track.Opposite)],
        _ => Enum.TryParse(joint.ToString(), out Keypoint keypoint) ? [keypoint] : [],
    };

    /// <summary>
    /// The correction is measured from the running median, not from the frame itself. So a lasting error moves its
    /// neighbours along with it, while a one-frame spike does not drag them off.
    /// </summary>
    public void Blend(Track track, int frame, JointDrag drag)
    {
        var (carried, target) = (Carried(drag.Joint), new Vector2((float)drag.X, (float)drag.Y));
        (int Frame, double Weight)[] near = [.. track.Times.Around(frame, options.FadeSeconds / 3)];
        var correction = target - Median(track, frame, carried[0]);
        foreach (var keypoint in carried)
        {
            Vector2?[] places = [.. near.Select(other =>
                Median(track, other.Frame, keypoint) + correction ?? (keypoint == carried[0] && other.Frame == frame ? target : null))];
            foreach (var ((other, weight), place) in near.Zip(places))
            {
                Move(ref track[other, keypoint], place, (float)Math.Sqrt(weight));
            }
        }
    }

    /// <summary>Loy and others, section 5: a keyframe's joint goes to each look-alike by the translation found around it.</summary>
    private void Transfer(Track stretch, int firstFrame, JointDrag drag, PoseLikeness likeness)
    {
        var carried = Carried(drag.Joint);
        if ((new Vector2((float)drag.X, (float)drag.Y) - Median(likeness.Track, drag.Frame, carried[0])) / likeness.PixelsPerMetre(
            drag.Frame) is not { } metres)
        {
            return;
        }

        foreach (var (first, last) in likeness.Covered(drag.Frame, PoseLikeness.HalfOf(drag.Joint)))
        {
            for (var frame = Math.Max(first, firstFrame); frame <= Math.Min(last, firstFrame + stretch.FrameCount - 1); frame++)
            {
                foreach (var keypoint in carried)
                {
                    ref var sighting = ref stretch[frame - firstFrame, keypoint];
                    Move(ref sighting, sighting.Seen ? new Vector2(sighting.X, sighting.Y) + metres * likeness.PixelsPerMetre(frame) : null, 1);
                }
            }
        }
    }

    public static void Move(ref Sighting sighting, Vector2? place, float share)
    {
        if (place is { } to)
        {
            var moved = sighting.Seen ? Vector2.Lerp(new(sighting.X, sighting.Y), to, share) : to;
            sighting = sighting with
            {
                X = moved.X,
                Y = moved.Y,
                Confidence = float.Lerp(sighting.Confidence, 1, share),
                SpreadPixels = sighting.SpreadPixels * (1 - share),
            };
        }
    }

    private Vector2? Median(Track track, int frame, Keypoint keypoint)
    {
        Sighting[] near = [.. track.Times.Around(frame, options.MedianSeconds).Select(other => track[other.Index, keypoint]).Where(sighting => sighting.Seen)];
        return near.Length == 0 ? null : new(near.Select(sighting => sighting.X).Median(), near.Select(sighting => sighting.Y).Median());
    }
}
