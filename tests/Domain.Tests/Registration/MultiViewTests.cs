using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Calibration;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Registration;
using MocapWeb.Domain.Repair;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;
using MocapWeb.Scenes;

namespace MocapWeb.Domain.Tests.Registration;

public class MultiViewTests
{
    private static readonly Scene Pair = Jumps.Film(Jumps.Second);
    private static readonly Motion SolvedPair = Pair.Tracks.Solve();

    [Fact]
    public void Two_views_of_different_rates_and_shapes_sync_within_5_ms_calibrate_within_3_degrees_and_beat_one()
    {
        Assert.Equal((OffsetSource.Motion, 0), (SolvedPair.Views[1].OffsetSource, SolvedPair.Warnings.Count));
        Assert.Equal(0.31, SolvedPair.Views[1].OffsetSeconds, 0.005);
        Assert.InRange(SolvedPair.DegreesOff(Pair), 0, 3);
        Assert.InRange(Score.Of(SolvedPair, Pair.Truth).WorldMm, 0, 0.7 * Score.Of(Pair.Track.Solve(), Pair.Truth).WorldMm);
    }

    [Theory]
    [InlineData(230, 0, 45, "face each other")]
    [InlineData(56, 0, 45, "stand close together")]
    [InlineData(-40, 35, 25, null)]
    [InlineData(-40, 90, 25, null)]
    [InlineData(-40, 180, 25, null)]
    public void Awkward_cameras_work_and_are_named_if_they_show_little_depth(double azimuth, double roll, double mostMm, string? warning)
    {
        var scene = Jumps.Film(new Filming { AzimuthDegrees = azimuth, RollDegrees = roll, StartSeconds = 0.1 });
        var motion = scene.Tracks.Solve();

        Assert.InRange(Score.Of(motion, scene.Truth).WorldMm, 0, mostMm);
        Assert.InRange(Score.Of(motion, scene.Truth).TiltDegrees, 0, 3);
        Assert.Equal(warning is not null, motion.Warnings.Any(text => text.Contains(warning ?? "cameras", StringComparison.Ordinal)));
    }

    [Fact]
    public void The_figure_does_not_jump_where_the_second_view_starts_and_stops()
    {
        var scene = Jumps.Film(Jumps.Second with { StartSeconds = 0.5, Seconds = 1.4 });
        var motion = scene.Tracks.Solve();
        double Step(Motion of, int frame) => (of.Poses[frame].HipsPosition - of.Poses[frame - 1].HipsPosition).Length;

        Assert.Equal((null, 0), (motion.Views[1].VideoFrame(5), motion.Views[1].VideoFrame(15)));
        Assert.All(motion.Frames().Skip(1), frame => Assert.Equal(Step(scene.Truth, frame), Step(motion, frame), 0.012));
    }

    /// <summary>In a walk, since a jump's mirror image is the same jump.</summary>
    [Theory]
    [InlineData(SwapPart.Body, 0, 60)]
    [InlineData(SwapPart.Legs, 12, 48)]
    public void Sides_that_one_view_trades_are_repaired_by_the_others(SwapPart part, int first, int count)
    {
        var scene = Scene.FilmFrom(Performance.Walk(2), new(), new() { AzimuthDegrees = 100 }, new() { AzimuthDegrees = -20 });
        var (traded, truth) = (scene.Tracks[1], scene.Tracks[1].SightingsAlone());
        Enumerable.Range(first, count).ToList().ForEach(frame => SideSwaps.Swap(traded, frame, SideSwaps.Groups[(int)part]));

        var motion = scene.Tracks.Solve(new() { Views = [new(), new(OffsetSeconds: 0), new(OffsetSeconds: 0)] });

        Assert.All(motion.Frames(), frame => Assert.Equal(truth[frame, Keypoint.LeftFoot].X, motion.Views[1].Track[frame, Keypoint.LeftFoot].X, 10.0));
    }

    [Fact]
    public void The_performer_is_found_among_a_views_bystanders()
    {
        var other = Scene.Film(Performance.Walk(), Jumps.Second).Track;
        other.Bystanders = [Pair.Tracks[1]];

        Assert.Equal(Score.Of(SolvedPair, Pair.Truth).WorldMm, Score.Of(new[] { Pair.Track, other }.Solve(), Pair.Truth).WorldMm, 3.0);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Of_two_views_the_one_that_strays_to_somebody_else_yields(int stray)
    {
        Track[] tracks = [.. SolvedPair.Views.Select(view => view.Track.SightingsAlone())];
        for (var frame = 30; frame < 40; frame++)
        {
            foreach (ref var seen in tracks[stray].Frame(frame))
            {
                seen = seen with { Y = seen.Y + tracks[stray].Height / 5f };
            }
        }

        var mended = new MultiViewOutlierFilter(tracks, [.. SolvedPair.Views.Select(view => view.Cameras.ToArray())], new(), new(), default).Filter();

        Assert.All(Enumerable.Range(30, 10), frame => Assert.Equal((false, true), (mended[stray].ShowsPerson(frame), mended[1 - stray].ShowsPerson(frame))));
        Assert.True(tracks[stray].ShowsPerson(35));
    }

    [Fact]
    public void A_given_offset_counts_from_the_first_file_whatever_its_range()
    {
        var motion = Pair.Tracks.Solve(new() { Footage = new() { StartSeconds = 5 }, Views = [new(), new(OffsetSeconds: 5.31)] });

        Assert.Equal(0.31, motion.Views[1].OffsetSeconds, 1e-9);
    }

    [Fact]
    public void Saved_cameras_ignore_a_nudge_at_the_start()
    {
        var view = Pair.Truth.Views[0];
        var nudged = view.Cameras[0].In(new(Geometry.Quat.FromRotationVector(new(0, 0.05, 0)), default));

        Assert.Equal(Rig.Of(Pair.Truth).Cameras[0], Rig.Of(Pair.Truth with { Views = [view with { Cameras = [nudged, .. view.Cameras.Skip(1)] }] }).Cameras[0]);
    }

    [Fact]
    public void A_drag_in_the_second_view_counts_in_its_own_frames_at_once_and_when_settled()
    {
        var (view, frame) = (SolvedPair.Views[1], SolvedPair.Views[1].TakeFrame(25)!.Value);
        var (x, y) = view.Cameras[frame].Project(SolvedPair.At(frame, Joint.RightHand));
        var drag = new JointDrag { View = 1, Frame = 25, Joint = Joint.RightHand, X = x - 25, Y = y };
        var quick = Retouching.Solve(SolvedPair, [drag], drag, SolvedPair.Likeness(), Solved.Network, default).ApplyTo(SolvedPair);

        Assert.Equal(24, frame);
        Assert.All([quick, Pair.Tracks.Solve(new() { Annotations = [drag] })], motion =>
            Assert.Equal(drag.X, motion.Views[1].Cameras[frame].Project(motion.At(frame, Joint.RightHand)).X, 4.0));
    }

    [Theory]
    [InlineData(true, 1)]
    [InlineData(false, 1000)]
    public void A_calibration_with_either_up_and_in_any_unit_gives_the_true_size_and_keeps_its_world(bool zUp, double unitsAMetre)
    {
        const double Size = 1.1;
        var rig = zUp ? Rig.Of(Pair.Truth) : new([.. Pair.Truth.Views.Select(view => view.Cameras[0])]);
        var motion = Pair.Tracks.Solve(new() { Calibration = new([.. rig.Cameras.Select(camera => camera.Scaled(Size * unitsAMetre))]) });

        Assert.Equal(Provenance.Estimated, motion.HeightSource);
        Assert.Equal(Size * Pair.Truth.HeightMetres, motion.HeightMetres, 0.05);
        Assert.InRange(motion.DegreesOff(Pair), 0, 1e-6);
        Assert.All(motion.Frames(), frame => Assert.InRange((motion.At(frame, Joint.Hips) - Size * Pair.Truth.At(frame, Joint.Hips)).Length, 0, 0.06));
    }

    [Fact]
    public void A_calibration_in_one_cameras_own_axes_is_levelled_by_the_performer()
    {
        var firstFromWorld = Pair.Truth.Views[0].Cameras[0].CameraFromWorld;
        var motion = Pair.Tracks.Solve(new() { Calibration = new([.. Pair.Truth.Views.Select(view => view.Cameras[0].In(firstFromWorld))]) });

        Assert.InRange(Score.Of(motion, Pair.Truth).TiltDegrees, 0, 2.5);
    }
}
