using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Repair;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;
using MocapWeb.Scenes;

namespace MocapWeb.Domain.Tests.Annotations;

public class CorrectionTests
{
    private static readonly Scene Squat = Scene.Film(Performance.Squat());

    [Fact]
    public void A_dragged_joint_lands_on_its_pixel_and_blends_into_its_neighbours()
    {
        var before = Squat.Track.Solve();
        var target = before.Pixel(30, Joint.LeftHand) - 30 * Vec3.UnitY;
        var motion = Squat.Track.Solve(new JointDrag { Frame = 30, Joint = Joint.LeftHand, X = target.X, Y = target.Y });
        double Moved(int frame) => (motion.Pixel(frame, Joint.LeftHand) - before.Pixel(frame, Joint.LeftHand)).Length;

        Assert.InRange((motion.Pixel(30, Joint.LeftHand) - target).Length, 0, 2);
        Assert.InRange(Moved(33), 10, 29);
        Assert.InRange(Moved(50), 0, 3);
    }

    [Theory]
    [InlineData(260)]
    [InlineData(1200)]
    public void A_drag_that_no_leg_can_reach_is_flagged_and_leaves_the_body_in_the_picture(double pixels)
    {
        var drag = new JointDrag
        {
            Frame = 60,
            Joint = Joint.LeftLeg,
            X = Squat.Truth.Pixel(60, Joint.LeftLeg).X - pixels,
            Y = Squat.Truth.Pixel(60, Joint.LeftLeg).Y,
        };
        var motion = Squat.Track.Solve(drag);
        Assert.False(motion.Review(drag).Meets(drag));
        Assert.All(motion.Frames(), frame => Assert.InRange((motion.Pixel(frame, Joint.Neck) - Squat.Truth.Pixel(frame, Joint.Neck)).Length, 0, 30));
    }

    [Fact]
    public void A_drag_on_a_keyframe_mends_the_same_mistake_in_the_next_repetition()
    {
        var track = Squat.Track.Part(0, 120);
        foreach (var frame in Enumerable.Range(20, 20).Concat(Enumerable.Range(80, 20)))
        {
            track[frame, Keypoint.LeftForeArm] = track[frame, Keypoint.LeftForeArm] with { Y = track[frame, Keypoint.LeftForeArm].Y + 35 };
        }

        var target = Squat.Truth.Pixel(30, Joint.LeftForeArm);
        var drag = new JointDrag { Frame = 30, Joint = Joint.LeftForeArm, X = target.X, Y = target.Y };
        double MissAt90(JointDrag edit) => (track.Solve(edit).Pixel(90, Joint.LeftForeArm) - Squat.Truth.Pixel(90, Joint.LeftForeArm)).Length;
        Assert.InRange(MissAt90(drag with { LookAlikes = true }), 0, MissAt90(drag) / 2);
    }

    [Fact]
    public void A_swap_mends_legs_that_were_wrong_throughout()
    {
        var walk = Scene.Film(Performance.Walk(), new() { AzimuthDegrees = 90 });
        var track = walk.Track.Part(0, 90);
        Enumerable.Range(0, 90).ToList().ForEach(frame => SideSwaps.Swap(track, frame, SideSwaps.Groups[(int)SwapPart.Legs]));
        Assert.InRange(Score.Of(track.Solve(), walk.Truth).PaMm, 80, 1000);
        Assert.InRange(Score.Of(track.Solve(new SideSwap { Frame = 0, LastFrame = 89, Part = SwapPart.Legs }), walk.Truth).PaMm, 0, 40);
    }

    [Fact]
    public void A_foot_can_be_marked_free_or_planted_and_the_later_mark_counts()
    {
        var free = new FootMark { Frame = 20, LastFrame = 99, Foot = Side.Left, State = FootState.Free };
        var review = Squat.Track.Solve(free, free with { Frame = 50, LastFrame = 69, State = FootState.Planted }).Review();
        Assert.Equal([(0, 19), (50, 69), (100, 119)], review.Planted(Side.Left));
        Assert.Equal([(0, 119)], review.Planted(Side.Right));
    }

    [Fact]
    public void An_annotation_beyond_the_take_is_refused_by_number_and_field() => Assert.StartsWith(
        "Annotation 1: \"lastFrame\" is 120",
        Assert.Throws<BadInputException>(() => Squat.Track.Solve(new SideSwap { Frame = 0, LastFrame = 120, Part = SwapPart.Arms })).Message);
}
