using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Keyframes;
using MocapWeb.Domain.Lifting;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Reviews;

/// <summary>An ambiguity query: a choice of depth that is worth a person's glance.</summary>
/// <param name="Frame">Where it is easiest to judge.</param>
/// <param name="FirstFrame">The start of the stretch that an answer settles.</param>
/// <param name="Direction">What the motion has now.</param>
/// <param name="Doubt">The chance that this is wrong.</param>
/// <param name="Stake">The change to expect from an answer: metres that joints would move, times seconds, times the doubt.</param>
public sealed record Question(Joint Bone, int Frame, int FirstFrame, int LastFrame, DepthDirection Direction, double Doubt, double Stake);

/// <summary>An uncertainty ranking: where a solved take is unsure, given what people have said of it so far.</summary>
public sealed class Review
{
    /// <summary>A bone that looks flat may only be an estimate that hedged, and so still lean about this much.</summary>
    private const double HedgeSine = 0.1;

    private readonly Motion motion;
    private readonly Workings workings;

    /// <summary>For each view.</summary>
    private readonly DepthOrderConstraints[] orders;

    /// <param name="annotations">May be newer than the motion: a question that they answer is no longer asked.</param>
    /// <param name="likenesses">See <see cref="PoseLikeness.Of"/>.</param>
    public Review(Motion motion, IReadOnlyList<Annotation> annotations, IReadOnlyList<Lazy<PoseLikeness>> likenesses)
    {
        (this.motion, workings) = (motion, motion.Workings ?? throw new ArgumentException("Only a solved motion can be reviewed.", nameof(motion)));
        orders = [.. motion.Views.Select((view, index) => DepthOrderConstraints.Of(view.Retime(annotations), workings.Depths[index], likenesses[index]))];
    }

    private static IEnumerable<KeypointSegment> Asked => KeypointSegment.All.Where(bone => bone.Joint is not null);

    /// <summary>Those whose answers would change the motion most, first.</summary>
    public IReadOnlyList<Question> Questions(int most) =>
    [
        .. Asked.SelectMany(QuestionsOn).OrderByDescending(question => question.Stake).Take(most)
            .Select(question => question with { Direction = motion.Lean(question.Frame, question.Bone) > 0 ? DepthDirection.Away : DepthDirection.Toward }),
    ];

    /// <summary>For each frame, how far the least certain joint may be from where it is shown, in metres, times the chance of that.</summary>
    public IReadOnlyList<double> Doubt() => [.. motion.Times.Select((_, frame) => Asked.Max(bone => Risk(frame, bone)))];

    /// <summary>The stretches over which a foot is held still.</summary>
    public IReadOnlyList<(int First, int Last)> Planted(Side foot) =>
        [.. Series.Runs(motion.Times.Count, frame => workings.Contacts[frame, (int)foot].Planted > 0 || workings.Contacts[frame, 2 + (int)foot].Planted > 0)];

    /// <summary>The take's frames around a depth click over which it holds, look-alikes elsewhere aside. Null for a click outside the take.</summary>
    public (int First, int Last)? Reach(DepthClick click)
    {
        int End(int view, int frame, int step)
        {
            while (frame + step >= 0 && frame + step < motion.Times.Count && orders[view][frame + step, click.Bone].Sign == click.Sign)
            {
                frame += step;
            }

            return frame;
        }

        return Place(click) is var (view, frame) ? (End(view, frame, -1), End(view, frame, 1)) : null;
    }

    /// <summary>Whether the motion does as an annotation says. One that it was solved with fails only if the body cannot bend so.</summary>
    public bool Meets(Annotation annotation)
    {
        const double NearEnoughMetres = 0.05;
        if (Place(annotation) is not var (view, frame))
        {
            return false;
        }

        if (annotation is not JointDrag drag)
        {
            return annotation is not DepthClick click || motion.Lean(frame, click.Bone, view) * click.Sign > 0;
        }

        var (camera, joint) = (motion.Views[view].Cameras[frame], motion.Skeleton.Place(motion.Poses[frame])[(int)drag.Joint].Translation);
        return (joint - camera.Position).Across(camera.RayThrough(drag.X, drag.Y)).Length < NearEnoughMetres;
    }

    /// <summary>Among the motion's views and the take's frames.</summary>
    private (int View, int Frame)? Place(Annotation annotation) =>
        motion.Views.SelectMany((view, index) => view.Retime([annotation]).Select(retimed => ((int, int)?)(index, retimed.Frame))).SingleOrDefault();

    private static IEnumerable<int> Frames(int first, int last) => Enumerable.Range(first, last - first + 1);

    /// <summary>One for each stretch that a single click would settle, asked where the risk is greatest.</summary>
    private IEnumerable<Question> QuestionsOn(KeypointSegment bone)
    {
        var joint = bone.Joint!.Value;
        double[] stakes = [.. motion.Times.Select((_, frame) => Stake(frame, bone))];
        foreach (var frame in Frames(0, stakes.Length - 1).OrderByDescending(frame => stakes[frame]).ToArray())
        {
            if (stakes[frame] > 0)
            {
                var (first, last) = workings.Depths[0].Stretch(frame, bone);
                (first, last) = (Math.Max(Math.Min(first, frame - DepthClick.CoreFrames), 0),
                    Math.Min(Math.Max(last, frame + DepthClick.CoreFrames), stakes.Length - 1));
                yield return new(joint, frame, first, last, default, workings.Depths[0][frame, bone].Doubt, Frames(first, last).Sum(other => stakes[other]));
                Array.Clear(stakes, first, last - first + 1);
            }
        }
    }

    private double Risk(int frame, KeypointSegment bone)
    {
        var (depth, joint) = (workings.Depths[0][frame, bone], bone.Joint!.Value);
        return orders[0][frame, joint].Sign != 0 || IsSeenFromElsewhere(frame, bone)
            ? 0
            : depth.Doubt * 2 * double.Hypot(depth.Direction.Z, HedgeSine) * motion.Skeleton.Offsets[(int)joint + 1].Length;
    }

    /// <summary>Questions are asked in the first view, and another view that shows the bone answers them.</summary>
    private bool IsSeenFromElsewhere(int frame, KeypointSegment bone) =>
        motion.Views.Count > 1 && motion.Views.Skip(1).Any(view => view.Track[frame, bone.Start[0]].Seen && view.Track[frame, bone.End[0]].Seen);

    /// <summary>An upper bone carries the lower with it, so it moves two joints.</summary>
    private double Stake(int frame, KeypointSegment bone) => Risk(frame, bone) * motion.Times.Share(frame) * (Limb.All.Any(limb => limb.Upper == bone) ? 2 : 1);
}
