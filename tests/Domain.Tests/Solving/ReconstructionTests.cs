using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Rigs;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;
using MocapWeb.Scenes;

namespace MocapWeb.Domain.Tests.Solving;

public class ReconstructionTests
{
    private static readonly Scene Walk = Scene.Film(Performance.Walk());
    private static readonly Motion SolvedWalk = Walk.Track.Solve();

    [Theory]
    [InlineData(0, 30, 0)]
    [InlineData(90, 60, 0)]
    [InlineData(200, 15, 0)]
    [InlineData(310, 30, 20)]
    public void A_walk_is_recovered_from_any_side_rate_and_roll(double azimuth, double rate, double roll)
    {
        var scene = Scene.Film(Performance.Walk(), new() { AzimuthDegrees = azimuth, FramesPerSecond = rate, RollDegrees = roll, Seed = (int)azimuth });
        var score = Score.Of(scene.Track.Solve(), scene.Truth);
        Assert.InRange(score.PaMm, 0, 50);
        Assert.InRange(score.WorldMm, 0, 70);
        Assert.InRange(score.TiltDegrees, 0, 4);
    }

    [Fact]
    public void The_prior_improves_on_the_trackers_own_depth()
    {
        Scene[] scenes = [.. Enumerable.Range(0, 4).Select(n => Scene.Film(Performance.Walk(1.5), new() { AzimuthDegrees = 80 * n, Seed = n }))];
        var with = scenes.Average(scene => Score.Of(scene.Track.Solve(), scene.Truth).PaMm);
        Assert.InRange(with, 0, 0.9 * scenes.Average(scene => Score.Of(Reconstruction.Solve(scene.Track, new(), null, null, default), scene.Truth).PaMm));
    }

    [Fact]
    public void The_same_track_gives_the_same_bits() =>
        Assert.Equal(SolvedWalk.Poses.SelectMany(pose => pose.Rotations), Walk.Track.Solve().Poses.SelectMany(pose => pose.Rotations));

    [Fact]
    public void A_walker_keeps_a_foot_on_the_floor_and_none_under_it() =>
        Assert.All(SolvedWalk.Frames(), frame => Assert.InRange(SolvedWalk.LowestSole(frame), -0.01, 0.03));

    [Fact]
    public void Planted_feet_stay_put_and_the_ends_are_as_steady_as_the_middle()
    {
        var scene = Scene.Film(Performance.Squat(), new() { FramesPerSecond = 60 });
        var motion = scene.Track.Solve();
        Assert.InRange(Score.Of(motion, scene.Truth).SlideMmS!.Value, 0, 15);

        double[] shakes = [.. motion.Frames().Skip(2).Select(frame =>
            Skeleton.Joints.Average(joint => (motion.At(frame, joint) - 2 * motion.At(frame - 1, joint) + motion.At(frame - 2, joint)).Length))];
        Assert.InRange(Math.Max(shakes[..4].Max(), shakes[^4..].Max()), 0, shakes[4..^4].Max());
    }

    [Fact]
    public void A_jump_leaves_the_floor_and_falls_under_gravity()
    {
        var motion = Scene.Film(Performance.Jump()).Track.Solve();
        Assert.InRange(motion.LowestSole(37), 0.22, 0.36);
        Assert.Equal(-9.81, (motion.At(32, Joint.Spine).Y - 2 * motion.At(37, Joint.Spine).Y + motion.At(42, Joint.Spine).Y) * 36, 1.2);
        Assert.All(motion.Frames(), frame => Assert.InRange(motion.LowestSole(frame), -0.02, frame is < 27 or > 48 ? 0.02 : 1));
    }

    [Fact]
    public void A_body_hangs_from_hands_that_stay_on_the_bar()
    {
        var scene = Scene.Film(Performance.PullUps());
        var motion = scene.Track.Solve();
        Assert.All(motion.Frames(), frame => Assert.InRange((motion.At(frame, Joint.LeftHand) - motion.At(60, Joint.LeftHand)).Length, 0, 0.05));
        Assert.Equal(0.4, motion.At(30, Joint.Hips).Y - motion.At(60, Joint.Hips).Y, 0.05);
    }

    [Fact]
    public void Feet_on_stairs_stay_above_the_floor()
    {
        var scene = Scene.Film(Performance.Walk(3, riseMetres: 0.17));
        var motion = scene.Track.Solve();
        static double Climb(Motion of) => of.At(89, Joint.Hips).Y - of.At(0, Joint.Hips).Y;
        Assert.Equal(Climb(scene.Truth), Climb(motion), 0.12);
    }

    [Fact]
    public void Knees_and_elbows_are_hinges_and_no_bone_spins()
    {
        ModelParameters[] postures = [.. SolvedWalk.Poses.Select(pose => BodyRig.ParametersOf(pose, 1))];
        foreach (var frame in SolvedWalk.Frames().Skip(1))
        {
            Assert.All(Limb.All, limb => Assert.InRange(
                SolvedWalk.Poses[frame].Rotations[(int)limb.Hinge].ToRotationVector().Cross(limb.Along.Cross(limb.Folding)).Length, 0, 1e-9));
            foreach (var (index, freedom) in BodyFreedoms.All.Index())
            {
                Assert.InRange(freedom.Excess(postures[frame].Angles[index]), -0.03, 0.03);
                Assert.InRange(Math.Abs(postures[frame].Angles[index] - postures[frame - 1].Angles[index]), 0, freedom.IsTwist ? 0.15 : 0.5);
            }
        }
    }

    [Fact]
    public void A_given_height_and_focal_length_are_used_and_reported()
    {
        var motion = Walk.Track.Solve(new CaptureOptions { HeightMetres = 1.2, FocalLengthMillimetres = 28 });
        Assert.Equal((Provenance.Given, Provenance.Given), (motion.HeightSource, motion.Views[0].FocalSource));
        Assert.Equal((Provenance.Typical, Provenance.Estimated), (SolvedWalk.HeightSource, SolvedWalk.Views[0].FocalSource));
        Assert.Equal(Walk.Truth.Views[0].Cameras[0].FocalPixels, motion.Views[0].Cameras[0].FocalPixels, 0.1);
        Assert.Equal(1.2 / 1.7, motion.At(40, Joint.Head).Y / SolvedWalk.At(40, Joint.Head).Y, 0.01);
        Assert.InRange((motion.Pixel(40, Joint.LeftLeg) - Walk.Truth.Pixel(40, Joint.LeftLeg)).Length, 0, 8);
    }

    [Fact]
    public void A_short_gap_is_bridged_and_marked()
    {
        var track = Walk.Track.Part(0, 90);
        Enumerable.Range(40, 5).ToList().ForEach(frame => track.Frame(frame).Clear());
        var motion = track.Solve();
        Assert.Equal(Enumerable.Range(40, 5), motion.Frames().Where(frame => !motion.Observed[frame]));
        Assert.InRange(Score.Of(motion, Walk.Truth).WorldMm, 0, 45);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_take_of_a_few_frames_still_stands_on_the_floor(int frames) =>
        Assert.InRange(Walk.Track.Part(0, frames).Solve().At(0, Joint.Hips).Y, 0.8, 1.05);

    [Fact]
    public void A_track_of_nobody_is_refused() =>
        Assert.Contains("Nobody", Assert.Throws<BadInputException>(() => new Track(640, 480, [0, 0.1]).Solve()).Message);

    [Fact]
    public void A_long_take_solved_in_windows_shows_no_seam()
    {
        var scene = Scene.Film(Performance.Squat(42));
        var motion = scene.Track.Solve();
        Assert.InRange(Score.Of(motion, scene.Truth).WorldMm, 0, 45);
        double Shake(int frame) =>
            Skeleton.Joints.Average(joint => (motion.At(frame + 1, joint) - 2 * motion.At(frame, joint) + motion.At(frame - 1, joint)).Length);
        Assert.InRange(Enumerable.Range(850, 200).Max(Shake), 0, 1.3 * Enumerable.Range(1, 840).Max(Shake));
    }
}
