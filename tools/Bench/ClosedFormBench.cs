using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Fitting;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Lifting;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Options;
using MocapWeb.Domain.Registration;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;
using MocapWeb.Scenes;

namespace MocapWeb.Bench;

/// <summary>The second test of the paper on two uncalibrated cameras: the closed form alone, and after the solver's adjustment.</summary>
internal static class ClosedFormBench
{
    private const int Frames = 30, Trials = 5, Side = 2000;

    /// <summary>The solver knows only perspective, so it is told of cameras so far off that their pictures are as good as orthographic.</summary>
    private const double DistanceMetres = 100, PixelsPerMetre = 195 / Anthropometry.TypicalHeightMetres;

    private static readonly Quat SecondFromFirst = Turn(Vec3.UnitZ, 20) * Turn(Vec3.UnitY, -60) * Turn(Vec3.UnitX, -10);

    public static void Run(Corpus corpus)
    {
        Table.Begin("The closed form", "Noise, % of height", "Method", "joint error, % of height", "scale error, %", "rotation error, °");
        foreach (var percent in new[] { 0, 1, 3, 5, 7, 9 })
        {
            OrthographicPair[] trials = [.. Enumerable.Range(0, Trials).Select(seed =>
                new OrthographicPair(
                    Performance.Walk(seconds: 2), Frames, new CameraEuler(Pan: 0.3, 0, 0).CameraFromWorld, SecondFromFirst, 1, percent / 100.0, seed))];
            void Row(string method, IEnumerable<(double Joints, double Scale, Quat Turn)> results)
            {
                var all = results.ToArray();
                Table.Row(
                    percent, method, 100 * all.Average(each => each.Joints), 100 * all.Average(each => Math.Abs(each.Scale - 1)),
                    all.Average(each => double.RadiansToDegrees(each.Turn.AngleTo(SecondFromFirst))));
            }

            Row("closed form, frame by frame", trials.SelectMany(scene => Enumerable.Range(0, Frames).SelectMany(frame => Closed(scene, frame..(frame + 1)))));
            Row("closed form, whole sequence", trials.SelectMany(scene => Closed(scene, ..)));
            Row("after adjustment", trials.Select(scene => Adjusted(scene, corpus)));
        }
    }

    /// <summary>As in the paper, the reflection is taken as settled.</summary>
    private static IEnumerable<(double, double, Quat)> Closed(OrthographicPair scene, Range frames) => scene.Solve(frames)
        .OrderBy(views => views.SecondFromFirst.AngleTo(SecondFromFirst)).Take(1)
        .Select(views => (scene.Error(frames, views), views.Scale, views.SecondFromFirst));

    private static (double, double, Quat) Adjusted(OrthographicPair scene, Corpus corpus)
    {
        var camera = new Camera(Side, Side, PixelsPerMetre * DistanceMetres, new(default(CameraEuler).CameraFromWorld, Vec3.Zero));
        PlacedView View(Func<PointPair, Vec3> picture)
        {
            var track = new Track(Side, Side, scene.Times);
            foreach (var (frame, pairs) in scene.Pictures.Index())
            {
                foreach (var (index, pixel) in pairs.Select(pair => camera.Centre + picture(pair) * PixelsPerMetre).Index())
                {
                    track[frame, (Keypoint)index] = new((float)pixel.X, (float)pixel.Y, 1);
                }
            }

            var path = new CameraPath([.. scene.Times.Select(_ => camera)], new CameraMove[Frames]);
            var lens = new FocalPrior(0, 0, Provenance.Given).Known(camera.FocalPixels);
            return new(new ViewLifter(Anthropometry.Typical(), corpus.Network, new(), default).Lift(track, path, lens).Levelled(), 0);
        }

        var views = new BundleAdjustment(Anthropometry.Typical(), new(), new(), default).Join(View(pair => pair.First), View(pair => pair.Second));
        var estimate = new ShotSolver(new(), default).Solve(new([.. views.Select(view => view.Lifted)]), 0, null, _ => { }).State;
        var (first, second) = (estimate.CameraAt(view: 0, 0).CameraFromWorld, estimate.CameraAt(view: 1, 0).CameraFromWorld);
        var points = estimate.Subjects[0].Survey(body => Array.ConvertAll(BodyKeypoints.Landmarks, site => first * body[site]));
        var hips = estimate.Subjects[0].Poses[Frames / 2].WorldFromRoot.Translation;
        return (scene.Error(.., points), (first * hips).Z / (second * hips).Z, second.Rotation * first.Rotation.Inverse());
    }

    private static Quat Turn(Vec3 axis, double degrees) => Quat.FromRotationVector(axis * double.DegreesToRadians(degrees));
}
