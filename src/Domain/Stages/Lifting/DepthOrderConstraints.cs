using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Keyframes;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Lifting;

/// <summary>What the clicks say of one bone in one frame.</summary>
/// <param name="Sign">1 for away, −1 for toward, 0 where no click reaches.</param>
/// <param name="Clicked">On or beside the clicked frame itself.</param>
/// <param name="KeySine">How steeply the bone leans, where that is handed down from keyframes; otherwise 0.</param>
internal readonly record struct DepthOrder(sbyte Sign, bool Clicked = false, float KeySine = 0);

/// <summary>Depth clicks spread along time, and to look-alike frames.</summary>
internal sealed class DepthOrderConstraints(DepthOrder[]?[] byJoint)
{
    public static DepthOrderConstraints None { get; } = new(new DepthOrder[Skeleton.Joints.Count][]);

    /// <summary>The bones with any click, each named by the joint at its start.</summary>
    public Joint[] Joints { get; } = [.. Skeleton.Joints.Where(joint => byJoint[(int)joint] is not null)];

    public DepthOrder this[int frame, Joint joint] => byJoint[(int)joint]?[frame] ?? default;

    public static DepthOrderConstraints Of(IReadOnlyList<Annotation> annotations, BoneDepthEstimates depths, Lazy<PoseLikeness> likeness)
    {
        var byJoint = new DepthOrder[]?[Skeleton.Joints.Count];
        foreach (var clicks in Annotation.Standing<DepthClick>(annotations).GroupBy(click => click.Bone))
        {
            var (orders, bone) = (byJoint[(int)clicks.Key] = new DepthOrder[depths.FrameCount], KeypointSegment.Nearest(clicks.Key).Bone);
            if (clicks.Any(click => click.LookAlikes))
            {
                HandDown(orders, [.. clicks.Where(click => click.LookAlikes)], bone, depths, likeness.Value);
            }

            // Where the reach of two clicks overlaps, each frame follows the nearer.
            var distances = new int?[orders.Length];
            foreach (var click in clicks)
            {
                var (first, last) = depths.Stretch(click.Frame, bone);
                for (var frame = Math.Max(Math.Min(first, click.Frame - DepthClick.CoreFrames), 0);
                    frame <= Math.Max(last, click.Frame + DepthClick.CoreFrames) && frame < orders.Length; frame++)
                {
                    if (Math.Abs(frame - click.Frame) is var distance && !(distances[frame] < distance))
                    {
                        (distances[frame], orders[frame]) = (distance, new((sbyte)click.Sign, distance <= DepthClick.CoreFrames));
                    }
                }
            }
        }

        return new(byJoint);
    }

    public DepthOrderConstraints Part(int firstFrame, int count) => new([.. byJoint.Select(orders => orders?[firstFrame..(firstFrame + count)])]);

    /// <summary>
    /// Loy and others, section 6.1: in each run of look-alikes the best match takes the keyframe's direction, and the
    /// frames between such control points are slerped. The solver then makes the constrained fit of section 6.2.
    /// </summary>
    private static void HandDown(DepthOrder[] orders, DepthClick[] keys, KeypointSegment bone, BoneDepthEstimates depths, PoseLikeness likeness)
    {
        var controls = new SortedDictionary<int, (Vec3 Direction, float Distance)>();
        foreach (var key in keys)
        {
            var (half, seen) = (PoseLikeness.HalfOf(key.Bone), depths[key.Frame, bone].Direction);
            var direction = new Vec3(seen.X, seen.Y, key.Sign * Math.Max(Math.Abs(seen.Z), BoneDepthEstimates.FlatSine)).Normalised();
            foreach (var (first, last) in likeness.Covered(key.Frame, half))
            {
                orders.AsSpan(first..(last + 1)).Fill(new((sbyte)key.Sign));
            }

            foreach (var (frame, distance) in likeness.ControlPoints(key.Frame, half))
            {
                controls[frame] = controls.TryGetValue(frame, out var other) && other.Distance < distance ? other : (direction, distance);
            }
        }

        foreach (var (from, to) in controls.Zip(controls.Skip(1).Append(controls.LastOrDefault())))
        {
            var frames = likeness.CanInterpolate(from.Key, to.Key) ? Math.Max(to.Key - from.Key, 1) : 1;
            for (var step = 0; step < frames; step++)
            {
                var depth = (Quat.Slerp(Quat.Identity, Quat.Between(from.Value.Direction, to.Value.Direction), (double)step / frames) * from.Value.Direction).Z;
                orders[from.Key + step] = new((sbyte)Math.Sign(depth), KeySine: (float)Math.Abs(depth));
            }
        }
    }
}
