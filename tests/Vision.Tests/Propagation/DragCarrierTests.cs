using MocapWeb.Domain;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;
using MocapWeb.Scenes;
using MocapWeb.Scenes.Bodies;
using MocapWeb.Vision.Matching.Drags;
using MocapWeb.Vision.Neural;
using MocapWeb.Vision.Video;
using Xunit.Abstractions;

namespace MocapWeb.Vision.Tests.Propagation;

public sealed class DragCarrierTests(ITestOutputHelper output)
{
    private const int First = 8, Last = 51, Dragged = 30;

    [Fact]
    public async Task One_drag_of_a_displaced_wrist_mends_more_than_a_second_where_alone_it_mends_less_than_half_of_one()
    {
        using var scratch = new Scratch();
        var scene = Scene.Film(Performance.Squat(2), new() { Width = 360, Height = 480, ShowsBackground = false });
        await BodyVideo.WriteAsync(new(Stoutness.Slim, scene.Truth.Skeleton, scene.Truth.HeightMetres), scene.Truth, 0, scratch["a.mp4"]);
        var pixelsPerMetre = Misplace(scene);
        var (x, y) = Wrist(scene.Truth, Dragged);
        var (drag, carries) = (new JointDrag { Frame = Dragged, Joint = Joint.LeftHand, X = x, Y = y }, new Carries());
        JointDrag[] hopeless = [drag with { Joint = Joint.Spine }, drag with { X = -200 }, drag with { X = x + 90, Y = y - 100 }];

        var found = await DragCarrier.CarryAsync(await VideoSource.OpenAsync(scratch["a.mp4"]), scene.Track, [drag, .. hopeless], default);

        carries.Add(drag, found[0]);
        using var network = new DepthNetwork();
        double MendedSeconds(IReadOnlyList<Annotation> annotations)
        {
            var motion = Reconstruction.Solve(scene.Track, new() { Annotations = annotations }, network, null, default);
            bool IsMended(int frame) => (Wrist(motion, frame), Wrist(scene.Truth, frame)) is var (a, b)
                && double.Hypot(a.X - b.X, a.Y - b.Y) < 0.04 * pixelsPerMetre;
            return (Enumerable.Range(Dragged, Last - Dragged + 1)
                .TakeWhile(IsMended).Count() + Enumerable.Range(First, Dragged - First).Reverse().TakeWhile(IsMended).Count()) / 30.0;
        }

        var (alone, carried) = (MendedSeconds([drag]), MendedSeconds(carries.Attach([drag])));
        output.WriteLine($"Within 4 cm for {alone:F2} s alone, {carried:F2} s carried over frames {found[0].FirstFrame} to {found[0].LastFrame}");
        Assert.InRange(alone, 0, 0.4);
        Assert.InRange(carried, 1, 2);
        Assert.InRange(found[0].FirstFrame, First - 5, Dragged);
        Assert.InRange(found[0].LastFrame, Dragged, Last + 5);
        Assert.All(found[1..], carry => Assert.Single(carry.Places));
    }

    private static (double X, double Y) Wrist(Motion motion, int frame) =>
        motion.Views[0].Cameras[frame].Project(motion.Skeleton.Place(motion.Poses[frame])[(int)Joint.LeftHand].Translation);

    /// <summary>Puts the hand 15 cm off, in a direction that turns, so that no one shift could mend it.</summary>
    private static double Misplace(Scene scene)
    {
        var camera = scene.Truth.Views[0].Cameras[0];
        var pixelsPerMetre = camera.FocalPixels / (camera.Position - scene.Truth.Poses[0].HipsPosition).Length;
        for (var frame = First; frame <= Last; frame++)
        {
            foreach (var keypoint in new[] { Keypoint.LeftHand, Keypoint.LeftIndex, Keypoint.LeftPinky, Keypoint.LeftThumb })
            {
                ref var point = ref scene.Track[frame, keypoint];
                var (sin, cos) = Math.SinCos(0.04 * (frame - Dragged));
                point = point with { X = point.X + (float)(0.15 * pixelsPerMetre * sin), Y = point.Y - (float)(0.15 * pixelsPerMetre * cos) };
            }
        }

        return pixelsPerMetre;
    }
}
