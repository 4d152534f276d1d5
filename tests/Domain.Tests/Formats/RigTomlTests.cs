using System.Text;
using MocapWeb.Domain.Calibration;
using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.Tests.Formats;

public class RigTomlTests
{
    private const string Anipose = """
        [cam_0]
        name = "Tür"
        size = [ 1088, 1920,]
        matrix = [ [ 1600.0, 0.0, 530.0,], [ 0.0, 1616.0, 950.0,], [ 0.0, 0.0, 1.0,],]
        distortions = [ -0.1, 0.02, 0.001, -0.002, 0.01,]
        rotation = [ 0.0, 0.0, 0.0,]
        translation = [ 0.0, 0.0, 2000.0,]

        [metadata]
        adjusted = true
        """;

    private static readonly Rig Plain = Read(Anipose);

    public static TheoryData<byte[]> Savings =>
    [
        [.. Encoding.UTF8.GetPreamble(), .. Encoding.UTF8.GetBytes(Anipose)],
        [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(Anipose.ReplaceLineEndings("\r\n"))],
        Encoding.BigEndianUnicode.GetBytes(Anipose),
        Encoding.UTF8.GetBytes(Anipose.Replace(' ', '\u00A0')),
        Encoding.Latin1.GetBytes(Anipose.ReplaceLineEndings("\r")),
    ];

    [Fact]
    public void A_camera_projects_as_opencv_does_but_for_half_a_pixel()
    {
        // At (0.3, 0.4) r² is 0.25, the radial factor 0.97640625, and the tangential shift (−0.00062, 0.00009).
        var (x, y) = Plain.Cameras[0].Project(new(600, 800, 0));

        Assert.Equal(530.5 + 1600 * (0.3 * 0.97640625 - 0.00062), x, 1e-6);
        Assert.Equal(950.5 + 1616 * (0.4 * 0.97640625 + 0.00009), y, 1e-6);
        Assert.InRange(Plain.Cameras[0].RayThrough(x, y).AngleTo(new Vec3(0.3, 0.4, 1)), 0, 1e-9);
    }

    [Theory]
    [MemberData(nameof(Savings))]
    public void A_file_reads_the_same_however_it_was_saved(byte[] bytes) => Assert.Equal(Plain, RigToml.Read(bytes));

    [Fact]
    public void A_written_file_reads_back()
    {
        using var file = new MemoryStream();
        RigToml.Write(Plain, file);

        Assert.Equal(Plain, RigToml.Read(file.ToArray()));
    }

    [Theory]
    [InlineData("[metadata]", "fisheye = true\n[metadata]", "[cam_0]: fisheye")]
    [InlineData("rotation = [ 0.0, ", "rotation = [ ", "rotation must be 3 numbers")]
    [InlineData("translation", "shift", "translation is missing")]
    [InlineData("1600.0", "nan", "matrix must be 9 numbers")]
    [InlineData("1088, 1920,]", "1088; 1920]", "see line 3, position 14, at '; 1920]'.")]
    [InlineData("Tür", "\uFFFD\\", "save the file as UTF-8")]
    [InlineData("[cam_0]", "", "has no camera")]
    public void A_fault_is_named(string from, string to, string words) =>
        Assert.Contains(words, Assert.Throws<BadInputException>(() => Read(Anipose.Replace(from, to, StringComparison.Ordinal))).Message,
            StringComparison.Ordinal);

    [Theory]
    [InlineData(1080, 1920, 1)]
    [InlineData(540, 960, 0.5)]
    public void A_video_that_lost_its_padding_or_was_resized_keeps_its_rays(int width, int height, double scale) => Assert.InRange(
        Plain.CameraFor(0, width, height).RayThrough(100 * scale, 300 * scale).AngleTo(Plain.Cameras[0].RayThrough(100, 300)), 0, 1e-9);

    [Fact]
    public void A_video_of_another_shape_is_refused() =>
        Assert.Contains("calibrated at 1088×1920", Assert.Throws<BadInputException>(() => Plain.CameraFor(0, 1920, 1080)).Message, StringComparison.Ordinal);

    private static Rig Read(string text) => RigToml.Read(Encoding.UTF8.GetBytes(text));
}
