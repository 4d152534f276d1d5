using MathNet.Numerics.Distributions;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Rigs;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Solving;
using MocapWeb.Domain.Solving.Observations;
using MocapWeb.Domain.Solving.Unknowns;
using MocapWeb.Scenes;

namespace MocapWeb.Domain.Tests.Solving;

/// <summary>Scenes that the product does not capture, through the solver and the terms that it captures with.</summary>
public class OtherScenesTests
{
    private static readonly double[] Times = [.. Enumerable.Range(0, 30).Select(frame => frame / 30.0)];
    private static readonly LevenbergMarquardtOptions Stopping = new() { MostIterations = 40, Tolerance = 1e-4 };

    private static readonly SubjectState[] Pair =
    [
        Performing(Performance.Squat(4, Physique.LongLimbed), new(Quat.Identity, new(-0.7, 0, 0))),
        Performing(Performance.Squat(2, Physique.Child), new(Quat.FromRotationVector(Vec3.UnitY * 0.5), new(0.7, 0, 0.4))),
    ];

    [Fact]
    public void A_three_finger_hand_is_recovered_from_two_views_within_a_millimetre_and_three_degrees()
    {
        var (truth, cameras) = (Grasping(), Ring(2, radiusMetres: 0.6, Vec3.UnitY * 0.08));
        var start = new SubjectState(ThreeFingerHand.Rig.MeanShape(), [.. Times.Select(_ => ModelParameters.Relaxed(ThreeFingerHand.Rig, Rigid.Identity))]);

        var solution = Solve([start], cameras, Observe(0, truth, ThreeFingerHand.Schema, cameras, noiseMetres: 0.0005));

        var solved = solution.State.Subjects[0];
        Assert.Equal(Termination.Converged, solution.Termination);
        Assert.InRange(Millimetres(start, truth), 20, 100);
        Assert.InRange(Millimetres(solved, truth), 0, 1);
        Assert.Equal(truth.Shape, solved.Shape, (real, found) => Math.Abs(real - found) < 0.002);
        Assert.InRange(solved.Poses.Zip(truth.Poses)
            .Average(pose => pose.First.Angles.Zip(pose.Second.Angles).Average(angle => Math.Abs(angle.First - angle.Second))),
            0, double.DegreesToRadians(3));
    }

    [Fact]
    public void A_finger_seen_bending_backwards_stops_at_its_limit()
    {
        var (hand, cameras) = (Grasping(), Ring(2, radiusMetres: 0.6, Vec3.UnitY * 0.08));
        var broken = hand with { Poses = [.. hand.Poses.Select(pose => pose with { Angles = [pose.Angles[0], -0.5, .. pose.Angles[2..]] })] };

        var solved = Solve([hand], cameras, Observe(0, broken, ThreeFingerHand.Schema, cameras, noiseMetres: 0)).State.Subjects[0];

        Assert.All(solved.Poses, pose => Assert.InRange(pose.Angles[1], -0.05, 0.01));
    }

    /// <summary>Two bodies and these views make a row of over 400 columns.</summary>
    [Fact]
    public void Two_subjects_get_their_own_builds_and_together_place_eight_cameras()
    {
        var cameras = Ring(8, radiusMetres: 4, Vec3.UnitY);
        CameraState[] knocked = [.. cameras.Select(camera => camera.IsAnchor ? camera : camera with
        {
            IsCalibrated = false,
            PathFromWorld = new(Quat.FromRotationVector(new(0.01, 0.03, 0)), new(0.05, -0.04, 0.05)),
        })];

        var solution = Solve([.. Pair.Select(Rough)], knocked, ObservePair(cameras));

        Assert.All(solution.State.Subjects.Zip(Pair), subject =>
        {
            Assert.InRange(Millimetres(Rough(subject.Second), subject.Second), 100, 500);
            Assert.InRange(Millimetres(subject.First, subject.Second), 0, 20);
            Assert.Equal(subject.Second.Shape[(int)BodyMeasure.Shin], subject.First.Shape[(int)BodyMeasure.Shin], 0.015);
        });
        Assert.All(cameras.Index(), real => Assert.InRange(
            solution.State.CameraAt(real.Index, 0).CameraFromWorld.Rotation.AngleTo(real.Item.Path[0].CameraFromWorld.Rotation),
            0, double.DegreesToRadians(0.3)));
    }

    [Fact]
    public void Subjects_solved_in_turn_land_where_they_do_together()
    {
        var cameras = Ring(3, radiusMetres: 4, Vec3.UnitY);
        var (observations, second) = (ObservePair(cameras), Rough(Pair[1]) with { IsHeld = true });
        var together = Solve([.. Pair.Select(Rough)], cameras, observations).State.Subjects;

        var halfway = Solve([Rough(Pair[0]), second], cameras, observations).State.Subjects;
        var inTurn = Solve([halfway[0] with { IsHeld = true }, second with { IsHeld = false }], cameras, observations).State.Subjects;

        Assert.Equal(0, Millimetres(halfway[1], second));
        Assert.All(inTurn.Zip(together), subject => Assert.InRange(Millimetres(subject.First, subject.Second), 0, 3));
    }

    [Fact]
    public void A_rig_whose_joint_comes_before_its_parent_is_refused() =>
        Assert.Throws<ArgumentException>(() => new RigDefinition([new("Root", null), new("Tip", new(2)), new("Middle", new(0))], [], []));

    private static Solution Solve(SubjectState[] subjects, CameraState[] cameras, IEnumerable<Observation> observations) =>
        new Solver(new(), default).Solve(new(new([.. Times.Select((_, frame) => frame)], Times, subjects, cameras), [.. observations]), Stopping);

    /// <summary>A hand of unusual proportions that drifts and turns while each finger curls at its own rate.</summary>
    private static SubjectState Grasping() => new([0.1, 0.028, 0.08, 0.105, 0.095], [.. Times.Select(time => new ModelParameters(
        ThreeFingerHand.Rig,
        new(Quat.FromRotationVector(new(0.1, 0.5 * time - 0.2, 0.1)), new(0.04 * time, 0.01, -0.02)),
        [.. ThreeFingerHand.Rig.Freedoms.Select((freedom, index) =>
            double.Lerp(freedom.Least, freedom.Most, 0.45 + 0.3 * Math.Sin(time * (2 + index / 3) + index)))]))]);

    private static SubjectState Performing(Performance performance, Rigid worldFromOwn) =>
        new(performance.Measures, [.. Times.Select(time => performance.PostureAt(time).In(worldFromOwn))]);

    /// <summary>A typical body that stands relaxed about where a subject starts.</summary>
    private static SubjectState Rough(SubjectState truth) => new(Anthropometry.Typical(), [.. Times.Select(_ =>
        ModelParameters.Relaxed(BodyRig.Definition, new(Quat.Identity, truth.Poses[0].WorldFromRoot.Translation + new Vec3(0.1, 0, -0.1))))]);

    /// <summary>Calibrated cameras around a point, over a half circle.</summary>
    private static CameraState[] Ring(int count, double radiusMetres, Vec3 target) => [.. Enumerable.Range(0, count).Select(view =>
    {
        var rotation = new CameraEuler(Pan: Math.PI * (view + 0.5) / count - Math.PI / 2, Tilt: 0.2, Roll: 0).CameraFromWorld;
        var camera = new Camera(1280, 720, 900, new(rotation, Vec3.UnitZ * radiusMetres - rotation * target));
        return new CameraState([.. Times.Select(_ => camera)]) { IsAnchor = view == 0, IsCalibrated = true };
    })];

    private static Observation[] ObservePair(CameraState[] cameras) =>
    [
        .. Pair.SelectMany((truth, subject) => Observe(subject, truth, BodyKeypoints.Schema, cameras, noiseMetres: 0.005).Append(
            new SizeObservation(subject, [.. Anthropometry.Stature.Select(part => ((int)part.Measure, part.Share))], Anthropometry.TypicalHeightMetres))),
        .. cameras.Select((camera, view) => new FocalLengthObservation(view, camera.Path[0].FocalPixels, 1e-5, IsKnown: true)),
    ];

    private static IEnumerable<Observation> Observe(int subject, SubjectState truth, KeypointSchema schema, CameraState[] cameras, double noiseMetres)
    {
        var (points, random) = (truth.Survey(skeleton => schema.Points.Select(point => skeleton[point.Locator]).ToArray()), new Random(subject));
        foreach (var (view, camera) in cameras.Select(camera => camera.Path[0]).Index())
        {
            var pixelsPerMetre = camera.FocalPixels / (camera.CameraFromWorld * points[0][0]).Z;
            float Noisy(double pixel) => (float)Normal.Sample(random, pixel, noiseMetres * pixelsPerMetre);
            var detections = new FrameTable<Detection>(Times.Length, schema.Points.Length, (frame, point) =>
                camera.Project(points[frame][point]) is var (x, y) ? new(Noisy(x), Noisy(y), Confidence: 1) : default);
            yield return new KeypointObservations(subject, view, schema, detections, [.. Times.Select(_ => (double?)pixelsPerMetre)]);
        }
    }

    /// <summary>The mean distance between the joints of two, in the world and with no alignment.</summary>
    private static double Millimetres(SubjectState one, SubjectState other)
    {
        static IEnumerable<Vec3> Joints(SubjectState subject) =>
            subject.Survey(skeleton => skeleton.Rig.Joints.Select((_, joint) => skeleton[joint].Translation).ToArray()).SelectMany(joints => joints);
        return 1000 * Joints(one).Zip(Joints(other), (a, b) => (a - b).Length).Average();
    }
}
