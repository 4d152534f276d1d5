using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Rigs;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Scenes;

/// <summary>Motions made from formulae. Hips and feet are placed and the legs follow, so planted feet are exactly still.</summary>
internal sealed class Choreography(Physique? physique)
{
    private const double Gravity = 9.81;

    private double[] Measures { get; } = (physique ?? new()).Measures();

    private double StandingHips => Measures[(int)BodyMeasure.Thigh] + Measures[(int)BodyMeasure.Shin] + Measures[(int)BodyMeasure.AnkleHeight] - 0.003;

    private Vec3 BallFromAnkle => BodyRig.Offset(Joint.LeftToeBase).Offset(Measures) + BodyLocators.Soles[2].Offset(Measures);

    public Performance Walk(double seconds, double riseMetres) => new(seconds, Measures, time =>
    {
        const double CycleSeconds = 1.15, Stance = 0.6;
        var stride = riseMetres == 0 ? 1.1 : 0.6;
        var cycles = time / CycleSeconds;
        var sway = Math.Sin(Math.Tau * (cycles - 0.05));
        var height = StandingHips - 0.02 + 0.014 * Math.Cos(2 * Math.Tau * (cycles - 0.3)) + riseMetres * (2 * cycles - 0.8);
        Step StepAt(double phase, double x, double lead)
        {
            var (whole, part) = (Math.Floor(phase), phase - Math.Floor(phase));
            var swing = Math.Max(0, (part - Stance) / (1 - Stance));
            var advance = whole + Ease(swing) - lead;
            var heelRaise = part < Stance ? 0.6 * Ease((part - 0.35) / 0.35) : 0.6 * (Ease((part - 0.35) / 0.35) - Ease((swing - 0.2) / 0.8));
            return new(new(x, (0.05 + riseMetres) * Math.Pow(Math.Sin(Math.PI * swing), 2) + 2 * riseMetres * advance, stride * (advance + 0.27)), heelRaise);
        }

        var arms = 0.35 * Math.Cos(Math.Tau * cycles);
        return Pose(new(0.02 * sway, height, stride * cycles), 0.05, -0.25 * arms, StepAt(cycles, 0.08, 0), StepAt(cycles + 0.5, -0.08, 0.5), -arms, arms);
    });

    public Performance Squat(double seconds) => new(seconds, Measures, time => Crouch((1 - Math.Cos(Math.PI * time)) / 2, Vec3.Zero));

    public Performance Workout(double seconds, int seed)
    {
        var (random, moves) = (new Random(seed), new List<(double Start, double Seconds, int Kind, double Effort, double Reach)>());
        for (var start = 0.0; start <= seconds; start += moves[^1].Seconds)
        {
            moves.Add((start, 1.3 + random.NextDouble(), random.Next(3), 0.7 + 0.4 * random.NextDouble(), 0.7 + 0.4 * random.NextDouble()));
        }

        return new(seconds, Measures, time =>
        {
            var move = moves.FindLast(move => move.Start <= time);
            var swing = Math.Pow(Math.Sin(Math.PI * (time - move.Start) / move.Seconds), 2);
            var (squat, left, right) = (move.Kind == 0 ? swing : 0, move.Kind == 1 ? swing : 0, move.Kind == 2 ? swing : 0);
            Step Lift(double x, double share) => new(new(x, 0.35 * share * move.Effort, 0.2 * share * move.Reach), 0);
            double Arm(double own, double other, double drift) => (1.2 * squat + 1.6 * other - 0.6 * own) * move.Reach + 0.12 * Math.Sin(drift * time);
            return Pose(
                new(0.09 * (right - left), StandingHips - 0.02 - 0.36 * squat * move.Effort, -0.18 * squat * move.Effort),
                0.6 * squat * move.Effort + 0.04 * Math.Sin(0.9 * time), 0.1 * Math.Sin(0.53 * time),
                Lift(0.13, left), Lift(-0.13, right), Arm(left, right, 0.71), Arm(right, left, 1.13));
        });
    }

    public Performance Jump() => new(2.6, Measures, time =>
    {
        const double TakeOff = 1, Flight = 0.5, Forward = 0.8, Push = 0.2, Depth = 0.245 / 0.38;
        var (air, away) = (Math.Clamp(time - TakeOff, 0, Flight), Math.Abs(time - TakeOff - Flight / 2) - Flight / 2);

        // The push and the landing are parabolas that meet the flight at its speed.
        var depth = away < 0 ? 0 : away < Push ? 1 - Math.Pow(1 - away / Push, 2) : 1 - Ease((away - Push) / 0.6);
        return Crouch(Depth * depth, new(0, Gravity / 2 * air * (Flight - air), Forward * air));
    });

    /// <summary>The hands are on a bar over the origin, and the legs dangle.</summary>
    public Performance PullUps(double seconds) => new(seconds, Measures, time =>
    {
        var posture = Crouch(0.05, new(0, 0.5 - 0.2 * Math.Cos(Math.PI * time), -0.15));
        foreach (var (arm, outward) in Limb.Arms.Zip([1, -1]))
        {
            var shoulder = new SkeletonState(posture, Measures)[(int)arm.Root];
            var (upper, lower) = Bend(new Vec3(0.3 * outward, 2.15, 0) - shoulder.Translation, new(outward, -0.5, 1), arm);
            var chestFromWorld = posture.RotationOf((int)arm.Root) * shoulder.Rotation.Inverse();
            arm.Aim(posture, chestFromWorld * upper, chestFromWorld * lower, slack: 0.01);
        }

        return posture;
    });

    /// <summary>The directions of a limb's two bones when it reaches so far, with its hinge pushed out one way.</summary>
    private (Vec3 Upper, Vec3 Lower) Bend(Vec3 reach, Vec3 toward, Limb limb)
    {
        var (upper, lower) = (Measures[(int)limb.UpperLength], Measures[(int)limb.LowerLength]);
        var along = Math.Min(1, (upper * upper + reach.Dot(reach) - lower * lower) / (2 * upper * reach.Length));
        var direction = reach.Normalised() * along + toward.Across(reach.Normalised()).Normalised() * Math.Sqrt(1 - along * along);
        return (direction, (reach - upper * direction).Normalised());
    }

    private ModelParameters Crouch(double depth, Vec3 shift) => Pose(
        shift + new Vec3(0, StandingHips - 0.38 * depth, -0.18 * depth), 0.6 * depth, 0,
        new(shift + new Vec3(0.13, 0, 0), 0), new(shift + new Vec3(-0.13, 0, 0), 0), 1.1 * depth, 1.1 * depth);

    /// <summary>Angles are radians: the lean and the arms' swing forward, the pelvis's turn to the left.</summary>
    private ModelParameters Pose(Vec3 hips, double lean, double turn, Step left, Step right, double leftArm, double rightArm)
    {
        var directions = new Vec3[KeypointSegment.All.Length];
        directions[KeypointSegment.HipLine.Index] = Quat.FromRotationVector(Vec3.UnitY * turn) * Vec3.UnitX;
        directions[KeypointSegment.ShoulderLine.Index] = Quat.FromRotationVector(Vec3.UnitY * -turn) * Vec3.UnitX;
        directions[KeypointSegment.Torso.Index] = Pitch(lean) * Vec3.UnitY;
        directions[KeypointSegment.EarLine.Index] = Vec3.UnitX;
        directions[KeypointSegment.Gaze.Index] = Pitch(0.2 + lean / 3) * Vec3.UnitZ;
        foreach (var (side, outward, step, arm) in new[] { (0, 1, left, leftArm), (1, -1, right, rightArm) })
        {
            directions[KeypointSegment.UpperArms[side].Index] = Pitch(-arm) * new Vec3(0.17 * outward, -1, 0).Normalised();
            directions[KeypointSegment.Forearms[side].Index] = Pitch(-1.2 * arm - 0.4) * new Vec3(0.08 * outward, -1, 0).Normalised();

            var foot = Pitch(step.HeelRaise);
            var ankle = step.Place + BallFromAnkle with { Y = 0 } - foot * BallFromAnkle;
            var reach = ankle - hips - directions[KeypointSegment.HipLine.Index] * outward * Measures[(int)BodyMeasure.HalfHips];
            (directions[KeypointSegment.Thighs[side].Index], directions[KeypointSegment.Shins[side].Index]) = Bend(reach, Vec3.UnitZ, Limb.Legs[side]);
            directions[KeypointSegment.Feet[side].Index] = foot * Vec3.UnitZ;
        }

        var posture = BodyInverseKinematics.To(directions, hips, Measures, slack: 0.01);
        posture.Turn((int)Joint.LeftToeBase, Pitch(-left.HeelRaise));
        posture.Turn((int)Joint.RightToeBase, Pitch(-right.HeelRaise));
        return posture;
    }

    private static Quat Pitch(double radians) => Quat.FromRotationVector(Vec3.UnitX * radians);

    private static double Ease(double share) => (1 - Math.Cos(Math.PI * Math.Clamp(share, 0, 1))) / 2;

    /// <param name="Place">Under the ankle while the foot is flat.</param>
    /// <param name="HeelRaise">Radians about the ball of the foot.</param>
    private readonly record struct Step(Vec3 Place, double HeelRaise);
}
