using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Options;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Lifting;

/// <summary>One view's keypoints, cameras and lifted poses over a run of frames. <see cref="ViewLifter"/> makes one from a track.</summary>
/// <param name="Track">With swaps and drags applied.</param>
/// <param name="Poses">The lifter's; null for a frame that shows nobody.</param>
/// <param name="TrackerPoses">The tracker's own.</param>
internal sealed record LiftedView(Track Track, CameraPath Path, FocalPrior Focal, LiftedPose?[] Poses,
    LiftedPose?[] TrackerPoses, BoneDepthEstimates Depths, DepthFlipResolver Flips)
{
    public JointDrag[] Drags { get; init; } = [];

    public DepthOrderConstraints DepthOrders { get; private init; } = DepthOrderConstraints.None;

    public int SeenFrames => Poses.Count(pose => pose is not null);

    public LiftedView Through(Func<Camera, Camera> change) => this with { Path = Path with { Cameras = [.. Path.Cameras.Select(change)] } };

    /// <summary>In a world that the performer's bearing shows to be level.</summary>
    public LiftedView Levelled() => this with { Path = Path.Levelled(GravityEstimator.Up(Poses, Path.Cameras)) };

    /// <summary>Its keypoints, cameras and poses at some instants on another clock.</summary>
    /// <param name="offsetSeconds">That clock's time at this one's zero.</param>
    public LiftedView At(double[] instants, double offsetSeconds)
    {
        var track = Track.At(instants, offsetSeconds);
        var frames = Array.ConvertAll(instants, instant => Track.Times.Nearest(instant - offsetSeconds));
        LiftedPose?[] Pick(LiftedPose?[] poses) => [.. frames.Select((frame, index) => track.ShowsPerson(index) ? poses[frame] : null)];
        return this with { Track = track, Path = Path.At(frames), Poses = Pick(Poses), TrackerPoses = Pick(TrackerPoses), Drags = [] };
    }

    /// <summary>A lifted bone's direction in the world; zero where there is none.</summary>
    public Vec3 Along(int frame, KeypointSegment bone) =>
        Poses[frame] is { } pose ? pose.Framing.WorldFromSight(Path.Cameras[frame]) * pose.Bones[bone.Index].Direction : Vec3.Zero;

    /// <summary>With the depths chosen again under the clicks, which are spread along <see cref="Depths"/> and so come after them.</summary>
    public LiftedView Obeying(DepthOrderConstraints orders)
    {
        if (orders.Joints.Length == 0)
        {
            return this;
        }

        var ((poses, depths), second) = (Flips.Choose(orders), TrackerPoses.ToArray());
        for (var frame = 0; frame < poses.Length; frame++)
        {
            foreach (var bone in KeypointSegment.All)
            {
                depths[frame, bone] = Depths[frame, bone] with { Doubt = depths[frame, bone].Doubt };
            }

            // The tracker's depth would pull a clicked bone back toward the picture's plane.
            foreach (var joint in orders.Joints.Where(joint => orders[frame, joint].Sign != 0))
            {
                var (bone, sense) = KeypointSegment.Nearest(joint);
                if (second[frame] is { } pose && pose.Bones[bone.Index].Direction.Z * sense * orders[frame, joint].Sign < 0)
                {
                    second[frame] = pose with { Bones = [.. pose.Bones[..bone.Index], default, .. pose.Bones[(bone.Index + 1)..]] };
                }
            }
        }

        return this with { Poses = poses, TrackerPoses = second, Depths = depths, DepthOrders = orders };
    }
}
