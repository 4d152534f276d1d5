using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Depth;

/// <summary>
/// Chooses, for each bone of the limbs and each frame, between the two depths that fit the picture, which the solver's
/// small steps cannot cross between. A limb's two bones are chosen together, as the joint limits tie them.
/// Costs are negative log probabilities.
/// </summary>
internal static class DepthSigns
{
    /// <summary>A network's errors last about this long, so the frames within it count as one opinion.</summary>
    private const double OpinionSeconds = 0.15;

    private const double SecondOpinionShare = 0.25;
    private const double LimitSigmaRadians = 0.2;

    /// <summary>A limb's typical speed of turning, in radians a second.</summary>
    private const double TurningSpeed = 4;

    /// <summary>
    /// The guesses with each limb bone turned to the chosen side. <see cref="BoneGuess.Away"/> then tells how close
    /// the decision was: what the cheapest path with the bone toward the camera costs more than the cheapest with it away.
    /// </summary>
    public static PoseGuess?[] Choose(Track track, Camera camera, PoseGuess?[] guesses, PoseGuess?[]? secondOpinion, double[] measures)
    {
        PoseGuess?[] chosen = [.. guesses.Select(guess => guess is null ? null : guess with { Bones = [.. guess.Bones] })];
        int[] frames = [.. Enumerable.Range(0, guesses.Length).Where(frame => guesses[frame] is not null)];
        var scratch = Posture.Relaxed(Rigid.Identity);
        foreach (var limb in Limb.All)
        {
            // Bit 0 of a state sends the upper bone away from the camera, and bit 1 the lower.
            TwoSolutions[][] options = [.. new[] { (limb.Upper, limb.UpperLength), (limb.Lower, limb.LowerLength) }.Select(part =>
                frames.Select(frame => TwoSolutions.Of(part.Item1, measures[(int)part.Item2], track.Frame(frame), guesses[frame]!, camera)).ToArray())];
            Quat[] parents = [.. frames.Select(frame => PostureFit.Trunk([.. guesses[frame]!.Bones.Select(bone => bone.Direction)]))
                .Select(trunk => (limb.IsLeg ? trunk.Pelvis : trunk.Chest).Inverse())];
            Bone[] bones = [limb.Upper, limb.Lower];

            double StateCost(int step, int state)
            {
                limb.Aim(scratch, parents[step] * options[0][step][state & 1], parents[step] * options[1][step][state >> 1], PostureFit.NoisySlack);
                var cost = Freedom.Of[(int)limb.Root].Sum(index => Math.Abs(Freedom.All[index].Excess(scratch.Angles[index]))) / LimitSigmaRadians;
                for (var part = 0; part < 2; part++)
                {
                    var second = secondOpinion?[frames[step]]?.Bones[bones[part].Index].Away ?? 0;
                    cost -= (state >> part & 1) * (options[part][step].AwayLogOdds + SecondOpinionShare * second);
                }

                return cost * track.Times.Share(frames[step]) / OpinionSeconds;
            }

            // A bone changes sides for free only as it passes through the picture's plane.
            double MoveCost(int step, int from, int to)
            {
                var (seconds, cost) = (track.Times[frames[step]] - track.Times[frames[step - 1]], 0.0);
                for (var part = 0; part < 2; part++)
                {
                    var jump = ((from ^ to) >> part & 1) * (options[part][step - 1].Steepness + options[part][step].Steepness);
                    cost += jump * jump / (TurningSpeed * Math.Max(seconds, 1.0 / 30));
                }

                return cost;
            }

            var regrets = Viterbi.Regrets(frames.Length, 4, StateCost, MoveCost);
            for (var part = 0; part < 2; part++)
            {
                var margins = Viterbi.Margins(regrets, state => (state >> part & 1) == 1);
                for (var step = 0; step < frames.Length; step++)
                {
                    ref var guess = ref chosen[frames[step]]!.Bones[bones[part].Index];
                    var direction = guess.Direction == Vec3.Zero ? Vec3.Zero : options[part][step][margins[step] > 0 ? 1 : 0];
                    guess = guess with { Direction = direction, Away = (float)margins[step] };
                }
            }
        }

        return chosen;
    }
}
