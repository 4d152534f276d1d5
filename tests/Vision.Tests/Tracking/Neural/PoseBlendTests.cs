using System.Numerics;
using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Tracking.Neural.Detection;

namespace MocapWeb.Vision.Tests.Tracking.Neural;

public sealed class PoseBlendTests
{
    [Fact]
    public void Passes_that_agree_are_averaged_and_their_distance_is_kept()
    {
        var pose = FlipAverage(Pass(0.9f, Side), Pass(0.9f, keypoint => Side(keypoint) + 4));

        Assert.All(Track.Keypoints, keypoint => Assert.Equal((Side(keypoint) + 2, 4), (pose[keypoint].X, pose.Points[(int)keypoint].SpreadPixels)));
    }

    [Theory]
    [InlineData(Keypoint.LeftLeg, Keypoint.RightToe)]
    [InlineData(Keypoint.Nose, Keypoint.RightThumb)]
    public void Limbs_that_one_pass_names_the_other_way_round_do_not_collapse_to_the_middle(Keypoint first, Keypoint last)
    {
        var crossed = Pass(0.6f, keypoint => Side(keypoint >= first && keypoint <= last ? Track.Opposite(keypoint) : keypoint) + 4);

        var pose = FlipAverage(crossed, Pass(0.9f, Side));

        Assert.All(Track.Keypoints, keypoint => Assert.Equal(Side(keypoint) + 2, pose[keypoint].X));
    }

    [Fact]
    public void Noise_in_a_side_view_does_not_exchange_the_near_and_far_sides()
    {
        var pose = FlipAverage(Pass(0.9f, keypoint => Side(keypoint) / 30, depth: 0.1f), Pass(0.9f, keypoint => -Side(keypoint) / 30, depth: 0.3f));

        Assert.Equal(0.2f, pose.Points[(int)Keypoint.LeftUpLeg].AboutHips.Z, 1e-6f);
    }

    private static PoseDetection FlipAverage(PoseDetection plain, PoseDetection mirrored) => PoseBlend.FlipAverage(plain, mirrored, new());

    private static float Side(Keypoint keypoint) => 30 * (Track.Opposite(keypoint) - keypoint);

    private static PoseDetection Pass(float confidence, Func<Keypoint, float> x, float depth = 0) => new(
        [.. Track.Keypoints.Select(keypoint => new Sighting(x(keypoint), 0, confidence) { AboutHips = new(0, 0, depth * Side(keypoint) / 30) })],
        Vector2.Zero, new Vector2(0, -100), Presence: 1);
}
