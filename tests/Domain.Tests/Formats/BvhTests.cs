using System.Globalization;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Tests.Formats;

public sealed class BvhTests
{
    [Fact]
    public void Only_the_root_has_position_channels_and_its_offset_is_zero()
    {
        var bvh = SampleMotion.At([0]).Export(".bvh");

        Assert.StartsWith("HIERARCHY\nROOT Hips\n{\n\tOFFSET 0 0 0\n\tCHANNELS 6 ", bvh, StringComparison.Ordinal);
        Assert.Equal(Skeleton.Joints.Count - 1, bvh.AsSpan().Count("CHANNELS 3 Zrotation Xrotation Yrotation"));
        Assert.Equal(5, bvh.AsSpan().Count("End Site"));
    }

    [Fact]
    public void The_frame_time_does_not_drift_over_an_hour()
    {
        var line = SampleMotion.At(SampleMotion.Steps(50, rate: 60 / 1.001)).Export(".bvh").Split('\n').Single(line => line.Contains("Frame Time"));

        Assert.Equal(3603.6, 216_000 * double.Parse(line.Split(' ')[^1], CultureInfo.InvariantCulture), 1e-6);
    }
}
