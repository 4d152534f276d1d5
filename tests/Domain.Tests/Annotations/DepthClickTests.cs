using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Scenes;

namespace MocapWeb.Domain.Tests.Annotations;

public class DepthClickTests
{
    // Seen from the front, a thigh swings toward the camera and away again with every stride.
    private static readonly Motion Walk = Scene.Film(Performance.Walk(), new() { AzimuthDegrees = 10 }).Track.Solve();
    private static readonly Scene SquatScene = Scene.Film(Performance.Squat(6), new() { AzimuthDegrees = 35 });
    private static readonly Motion Squat = SquatScene.Track.Solve();

    [Fact]
    public void A_click_holds_until_the_bone_crosses_the_pictures_plane()
    {
        var click = Walk.Contradicting(35, Joint.LeftUpLeg);
        var motion = Walk.Views[0].Track.Solve(click);
        var (first, last) = motion.Review(click).Reach(click)!.Value;
        Assert.InRange(last - first, 8, 25);
        Assert.All(Enumerable.Range(first + 1, last - first - 1), frame => Assert.True(motion.Lean(frame, click.Bone) * click.Sign > 0));
        Assert.Equal(Walk.Lean(70, click.Bone), motion.Lean(70, click.Bone), 0.05);
    }

    [Fact]
    public void A_click_turns_its_bone_but_leaves_the_picture_and_the_legs()
    {
        var click = Squat.Contradicting(30, Joint.LeftForeArm);
        var motion = SquatScene.Track.Solve(click);
        Assert.All(Enumerable.Range(28, 5), frame => Assert.InRange(motion.Lean(frame, click.Bone) * click.Sign, 0.1, 1));
        Assert.InRange((motion.Pixel(30, Joint.LeftHand) - Squat.Pixel(30, Joint.LeftHand)).Length, 0, 12);
        Assert.InRange(motion.Frames().Average(frame => (motion.At(frame, Joint.RightFoot) - Squat.At(frame, Joint.RightFoot)).Length), 0, 0.01);
    }

    [Theory]
    [InlineData(Joint.Spine1)]
    [InlineData(Joint.Head)]
    [InlineData(Joint.LeftHand)]
    [InlineData(Joint.RightShoulder)]
    public void Bones_outside_the_limbs_can_be_clicked_too(Joint bone)
    {
        var click = Walk.Contradicting(20, bone);
        Assert.True(Walk.Views[0].Track.Solve(click).Review(click).Meets(click));
    }

    [Fact]
    public void Of_two_clicks_that_contradict_each_other_the_later_stands()
    {
        var first = Walk.Contradicting(35, Joint.LeftUpLeg);
        var second = first with { Frame = 36, Direction = 1 - first.Direction };
        var review = Walk.Views[0].Track.Solve(first, second).Review(first, second);
        Assert.Equal((true, true, false), (second.Overrules(first), review.Meets(second), review.Meets(first)));
    }

    [Fact]
    public void Clicks_that_no_body_can_meet_are_flagged_and_the_joints_keep_their_limits()
    {
        Annotation[] clicks = [.. Skeleton.Joints.Select(joint => new DepthClick { Frame = 30, Bone = joint, Direction = (DepthDirection)((int)joint % 2) })];
        var motion = SquatScene.Track.Solve(clicks);
        Assert.Contains(clicks, click => !motion.Review(clicks).Meets(click));
        Assert.All(motion.Poses, pose =>
            Assert.All(BodyRig.ParametersOf(pose, 1).Angles.Zip(BodyFreedoms.All), pair => Assert.InRange(pair.Second.Excess(pair.First), -0.1, 0.1)));
    }

    [Fact]
    public void A_click_on_a_keyframe_reaches_the_frames_that_look_like_it()
    {
        var click = Squat.Contradicting(30, Joint.LeftArm);
        Assert.Contains(Squat.Likeness()[0].Value.Covered(30, Domain.Keyframes.BodyHalf.Upper), run => run.First <= 150 && 150 <= run.Last);
        Assert.InRange(SquatScene.Track.Solve(click).Lean(150, click.Bone) * click.Sign, -1, -0.1);
        Assert.InRange(SquatScene.Track.Solve(click with { LookAlikes = true }).Lean(150, click.Bone) * click.Sign, 0.1, 1);
    }

    [Fact]
    public void The_quick_answer_is_near_what_the_whole_take_settles_on_and_can_be_undone()
    {
        var click = Squat.Contradicting(90, Joint.LeftForeArm);
        var retouch = Retouching.Solve(Squat, [click], click, Squat.Likeness(), Solved.Network, default);
        var (quick, settled) = (retouch.ApplyTo(Squat), SquatScene.Track.Solve(click));
        var undone = Retouching.Solve(quick, [], click, Squat.Likeness(), Solved.Network, default).ApplyTo(quick);

        Assert.InRange(retouch.Poses.Count, 20, 45);
        Assert.InRange((quick.At(90, Joint.LeftHand) - Squat.At(90, Joint.LeftHand)).Length, 0.1, 1);
        Assert.All(Skeleton.Joints, joint => Assert.InRange((quick.At(90, joint) - settled.At(90, joint)).Length, 0, 0.04));
        Assert.All(Skeleton.Joints, joint => Assert.InRange((undone.At(90, joint) - Squat.At(90, joint)).Length, 0, 0.04));
    }

    [Fact]
    public void Questions_come_by_stake_and_an_answered_one_is_not_asked_again()
    {
        var questions = Walk.Review().Questions(20);
        Assert.Equal(questions.OrderByDescending(question => question.Stake), questions);

        var top = questions[0];
        var after = Walk.Review(new DepthClick { Frame = top.Frame, Bone = top.Bone, Direction = top.Direction });
        Assert.DoesNotContain(after.Questions(100), question =>
            question.Bone == top.Bone && question.Frame >= top.FirstFrame && question.Frame <= top.LastFrame);
        Assert.True(after.Doubt().Sum() < Walk.Review().Doubt().Sum());
    }
}
