using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Tests;

namespace MocapWeb.Domain.Tests.Formats;

public sealed class BvhTests
{
    [Fact]
    public async Task Three_js_puts_every_joint_within_a_millimetre_of_the_json()
    {
        var motion = SampleMotion.At(SampleMotion.Steps(120, rate: 60));

        var theirs = await ReadWithThreeAsync(motion.Export(".bvh"));

        var ours = JsonNode.Parse(motion.Export(".json"))!["joints"].Deserialize<Dictionary<string, double[][]>>()!;
        Assert.Equal(22, ours.Count);
        Assert.All(ours, joint => Assert.Equal(120, theirs[joint.Key].Length));
        var worstMetres = ours.SelectMany(joint => joint.Value.Zip(theirs[joint.Key], (a, b) => (Point(a) - Point(b) / 100).Length)).Max();
        Assert.InRange(worstMetres, 0, 0.001);

        static Vec3 Point(double[] xyz) => new(xyz[0], xyz[1], xyz[2]);
    }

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

    [Theory]
    [InlineData(".bvh")]
    [InlineData(".JSON")]
    public void An_export_is_the_same_in_any_locale(string extension)
    {
        var motion = SampleMotion.At(SampleMotion.Steps(3, rate: 30));
        var expected = motion.Export(extension);

        var commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (commas.NumberFormat.NumberDecimalSeparator, commas.NumberFormat.NegativeSign) = (",", "−");
        CultureInfo.CurrentCulture = commas;

        Assert.Equal(expected, motion.Export(extension));
    }

    /// <summary>World positions in centimetres, by joint and frame.</summary>
    private static async Task<Dictionary<string, double[][]>> ReadWithThreeAsync(string bvh)
    {
        var script = await File.ReadAllTextAsync(Checkout.PathOf("tests/Domain.Tests/Formats/read-bvh.mjs"));
        using var node = Process.Start(new ProcessStartInfo("node", ["--input-type=module", "--eval", script])
        {
            WorkingDirectory = Checkout.PathOf("web"),
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        })!;
        await node.StandardInput.WriteAsync(bvh);
        node.StandardInput.Close();
        return (await JsonSerializer.DeserializeAsync<Dictionary<string, double[][]>>(node.StandardOutput.BaseStream))!;
    }
}
