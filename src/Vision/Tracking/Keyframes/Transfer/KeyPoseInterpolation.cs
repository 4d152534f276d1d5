using System.Numerics;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Depth;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Keyframes;
using MocapWeb.Domain.Lifting;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;
using static MocapWeb.Domain.Tracks.Keypoint;

namespace MocapWeb.Vision.Tracking.Keyframes.Transfer;

/// <summary>
/// Loy and others, section 6.1: each marked frame gets a 3D pose, the frames most like it become control points, and the bones are
/// slerped between those. The result is the track's own guess in 3D, from which the solver makes the fit of section 6.2.
/// </summary>
internal static class KeyPoseInterpolation
{
    /// <summary>Control points further apart say nothing of the frames between them.</summary>
    private const double LongestSeconds = 0.4;

    /// <summary>As far as the depth prior looks to either side, and the lens that it is told of.</summary>
    private const double ContextSeconds = 0.8, UsualMillimetres = 28;

    /// <param name="prior">Gives the marked frames their depth, for which the paper asks the user.</param>
    public static void Interpolate(Track track, int[] marked, IDepthNetwork prior, CancellationToken cancellation)
    {
        var camera = new Camera(
            track.Width, track.Height, Camera.FocalPixelsOf(track.FocalLengthMillimetres ?? UsualMillimetres, track.Width, track.Height),
            Rigid.Identity);
        var (likeness, directions) = (new PoseLikeness(track), new Vec3[]?[track.FrameCount]);
        (int Frame, LiftedPose? Guess)[] keys = [.. marked.Select(frame =>
        {
            int[] near = [.. track.Times.Around(frame, ContextSeconds / 3).Select(other => other.Index)];
            return (frame, PoseLifter.Lift(track.Part(near[0], near.Length), [.. near.Select(_ => camera)], prior, new(), cancellation)[frame - near[0]]);
        })];
        foreach (var half in Enum.GetValues<BodyHalf>())
        {
            KeypointSegment[] bones = half == BodyHalf.Upper
                ? [KeypointSegment.ShoulderLine, KeypointSegment.Torso, .. KeypointSegment.UpperArms, .. KeypointSegment.Forearms]
                : [KeypointSegment.HipLine, .. KeypointSegment.Thighs, .. KeypointSegment.Shins];
            var controls = keys.Where(key => key.Guess is not null)
                .SelectMany(key => likeness.ControlPoints(key.Frame, half).Select(point => (point.Frame, point.Distance, key.Guess!.Bones)))
                .GroupBy(point => (int)(track.Times[point.Frame] / PoseLikeness.BridgeSeconds), (_, points) => points.MinBy(point => point.Distance))
                .OrderBy(point => point.Frame)
                .ToArray();
            foreach (var (from, to) in controls.Zip(controls.Skip(1))
                .Where(pair => track.Times[pair.Second.Frame] - track.Times[pair.First.Frame] <= LongestSeconds))
            {
                for (var frame = from.Frame; frame <= to.Frame; frame++)
                {
                    foreach (var bone in bones)
                    {
                        var (start, end) = (from.Bones[bone.Index].Direction, to.Bones[bone.Index].Direction);
                        (directions[frame] ??= new Vec3[KeypointSegment.All.Length])[bone.Index] =
                            Quat.Slerp(Quat.Identity, Quat.Between(start, end), (double)(frame - from.Frame) / (to.Frame - from.Frame)) * start;
                    }
                }
            }
        }

        foreach (var (frame, bones) in directions.Index())
        {
            if (bones is not null && bones[KeypointSegment.Torso.Index] != Vec3.Zero && bones[KeypointSegment.HipLine.Index] != Vec3.Zero)
            {
                Place(track, frame, bones, Anthropometry.Typical());
            }
        }
    }

    private static void Place(Track track, int frame, Vec3[] directions, double[] measures)
    {
        Vec3 Line(KeypointSegment bone, BodyMeasure length) => directions[bone.Index] * measures[(int)length];
        for (var side = 0; side < 2; side++)
        {
            Chain(
                LeftArm + side,
                Line(KeypointSegment.Torso, BodyMeasure.Torso) + Line(KeypointSegment.ShoulderLine, BodyMeasure.HalfShoulders) * (1 - 2 * side),
                Limb.Arms[side]);
            Chain(LeftUpLeg + side, Line(KeypointSegment.HipLine, BodyMeasure.HalfHips) * (1 - 2 * side), Limb.Legs[side]);
        }

        void Chain(Keypoint root, Vec3 place, Limb limb)
        {
            var hinge = place + Line(limb.Upper, limb.UpperLength);
            foreach (var (index, point) in new[] { place, hinge, hinge + Line(limb.Lower, limb.LowerLength) }.Index())
            {
                ref var sighting = ref track[frame, root + 2 * index];
                sighting = sighting with { AboutHips = new Vector3((float)point.X, (float)point.Y, (float)point.Z) };
            }
        }
    }
}
