using MocapWeb.Domain;
using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Networks;
using MocapWeb.Vision.Networks.Runtime;

namespace MocapWeb.Vision.Tests.Networks;

public sealed class ManifestTests
{
    [Fact]
    public void Each_manifest_fits_its_file_and_has_a_trunk_and_both_sides() => Assert.All(Enum.GetValues<Preset>(), preset =>
    {
        using var estimator = PoseNetworks.Estimator(preset);
        var (network, points) = (estimator.Manifest.Network, estimator.Manifest.Points);
        using var session = Network.Load(network.File);

        var estimate = estimator.Estimate(new float[network.InputSide * network.InputSide * 3]);

        Assert.Equal([network.InputSide, network.InputSide, 3], Assert.Single(session.InputMetadata).Value.Dimensions[1..]);
        Assert.All(points.Values, index => Assert.InRange(index, 0, estimate.Points.Length - 1));
        Assert.Distinct(points.Values);
        Assert.All([Keypoint.LeftArm, Keypoint.LeftUpLeg, .. points.Keys], keypoint => Assert.Contains(Track.Opposite(keypoint), points.Keys));
    });
}
