using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Rigs;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Lifting;

/// <summary>
/// Chooses, for each bone of the limbs and each frame, between the two depths that fit the picture, which the solver's
/// small steps cannot cross between. A limb's two bones are chosen together, as the joint limits tie them.
/// Costs are negative log probabilities.
/// </summary>
internal sealed class DepthFlipResolver(
    Track track, Camera[] cameras, double[] measures, LiftedPose?[] poses, LiftedPose?[]? trackerPoses, LiftingOptions options)
{
    private const double Forbidden = 1e6;

    private readonly int[] frames = [.. Enumerable.Range(0, poses.Length).Where(frame => poses[frame] is not null)];

    /// <summary>The lifted poses with each bone turned to the chosen side, and how close each choice was.</summary>
    public (LiftedPose?[] Guesses, BoneDepthEstimates Leanings) Choose(DepthOrderConstraints orders)
    {
        LiftedPose?[] chosen = [.. poses.Select(pose => pose is null ? null : pose with { Bones = [.. pose.Bones] })];
        var depths = new BoneDepthEstimates(poses.Length);
        foreach (var frame in frames)
        {
            // The trunk, head and feet are wide enough for the lifter to judge, so they turn only when clicked.
            var bones = chosen[frame]!.Bones;
            foreach (var joint in orders.Joints.Where(joint => KeypointSegment.Nearest(joint).Bone.Joint is null))
            {
                var (bone, sense) = KeypointSegment.Nearest(joint);
                var direction = bones[bone.Index].Direction;
                var depth = direction.Z * sense * orders[frame, joint].Sign < 0 ? -direction.Z : direction.Z;
                bones[bone.Index] = bones[bone.Index] with { Direction = direction with { Z = depth } };
            }

            foreach (var bone in KeypointSegment.All)
            {
                var direction = bones[bone.Index].Direction;
                depths[frame, bone].Direction = new((float)direction.X, (float)direction.Y, (float)direction.Z);
            }
        }

        (Quat Pelvis, Quat Chest)[] trunks = [.. frames.Select(frame => BodyInverseKinematics.Trunk([.. chosen[frame]!.Bones.Select(bone => bone.Direction)]))];
        foreach (var limb in Limb.All)
        {
            Choose(limb, [.. trunks.Select(trunk => (limb.IsLeg ? trunk.Pelvis : trunk.Chest).Inverse())], orders, chosen, depths);
        }

        return (chosen, depths);
    }

    private void Choose(Limb limb, Quat[] parentFromSight, DepthOrderConstraints orders, LiftedPose?[] chosen, BoneDepthEstimates depths)
    {
        // Bit 0 of a state sends the upper bone away from the camera, and bit 1 the lower.
        KeypointSegment[] bones = [limb.Upper, limb.Lower];
        DepthFlipCandidates[][] candidates = [.. bones.Zip([limb.UpperLength, limb.LowerLength], (bone, length) =>
            frames.Select(frame => DepthFlipCandidates.Of(bone, measures[(int)length], track.Frame(frame), poses[frame]!, cameras[frame], options)).ToArray())];
        var scratch = ModelParameters.Relaxed(BodyRig.Definition, Rigid.Identity);

        double AwayLogOdds(int step, int part) =>
            candidates[part][step].AwayLogOdds + options.TrackerShare * (trackerPoses?[frames[step]]?.Bones[bones[part].Index].Away ?? 0);

        double StateCost(int step, int state)
        {
            limb.Aim(scratch, parentFromSight[step] * candidates[0][step][state & 1],
                parentFromSight[step] * candidates[1][step][state >> 1], BodyInverseKinematics.NoisySlack);
            var cost = BodyRig.Definition.FreedomsOf[(int)limb.Root].Sum(index => Math.Abs(BodyFreedoms.All[index].Excess(scratch.Angles[index])))
                / options.LimitSigmaRadians;
            for (var part = 0; part < 2; part++)
            {
                var away = state >> part & 1;
                cost += orders[frames[step], limb.Root + part].Sign == 1 - 2 * away ? Forbidden : -away * AwayLogOdds(step, part);
            }

            return cost * track.Times.Share(frames[step]) / options.OpinionSeconds;
        }

        // A bone changes sides for free only as it passes through the picture's plane.
        double MoveCost(int step, int from, int to)
        {
            var (seconds, cost) = (track.Times[frames[step]] - track.Times[frames[step - 1]], 0.0);
            for (var part = 0; part < 2; part++)
            {
                var jump = ((from ^ to) >> part & 1) * (candidates[part][step - 1].Steepness + candidates[part][step].Steepness);
                cost += jump * jump / (options.TurningSpeed * Math.Max(seconds, 1.0 / 30));
            }

            return cost;
        }

        var regrets = Viterbi.Regrets(frames.Length, 4, StateCost, MoveCost);
        for (var part = 0; part < 2; part++)
        {
            var margins = Viterbi.Margins(regrets, state => (state >> part & 1) == 1);
            for (var step = 0; step < frames.Length; step++)
            {
                var (frame, sign) = (frames[step], margins[step] > 0 ? 1 : -1);
                var (candidate, order) = (candidates[part][step], orders[frame, limb.Root + part]);
                ref var pose = ref chosen[frame]!.Bones[bones[part].Index];
                if (pose.Direction != Vec3.Zero)
                {
                    pose = pose with { Direction = order.Sign == 0 ? candidate[(sign + 1) / 2] : candidate.Known(sign, pose.DepthSigma, order.KeySine) };

                    // The margin alone is too sure of a long stretch, over which a network repeats one mistake.
                    var doubt = order.Sign != 0 ? 0 : (Chance(-Math.Abs(margins[step])) + Chance(-sign * AwayLogOdds(step, part))) / 2;
                    depths[frame, bones[part]] = new(candidate.Direction(sign), (float)(sign * AwayLogOdds(step, part)), (float)doubt);
                }
            }
        }
    }

    private static double Chance(double logOdds) => 1 / (1 + Math.Exp(-logOdds));
}
