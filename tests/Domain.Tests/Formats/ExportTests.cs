using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using MocapWeb.Domain.Formats;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;
using MocapWeb.Scenes;
using ModelRoot = SharpGLTF.Schema2.ModelRoot;

namespace MocapWeb.Domain.Tests.Formats;

public sealed class ExportTests
{
    private static readonly Motion Uneven = SampleMotion.At([0, 0.03, 0.1, 0.11, 0.25, 0.3, 0.42, 0.5]);

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    public void Every_export_is_the_same_in_any_locale(string locale)
    {
        string[] ExportAll() =>
            [.. MotionFormat.All.Select(format => Uneven.Export(format.Extension.ToUpperInvariant(), new() { Name = "İi", Revision = 1234 }))];
        var expected = ExportAll();

        CultureInfo.CurrentCulture = new CultureInfo(locale);

        Assert.Equal(expected, ExportAll());
    }

    [Fact]
    public void A_range_at_a_rate_is_resampled_from_the_true_timestamps()
    {
        var options = new ExportOptions { FramesPerSecond = 10, StartSeconds = 0.2, EndSeconds = 0.4, Unit = LengthUnit.Millimetres };

        var rows = Cells(Uneven.Export(".csv", options), ',');
        var json = JsonNode.Parse(Uneven.Export(".json", options))!;

        Assert.Equal(["frame time_s observed Hips_x_mm", "0 0 0 200", "1 0.1 0 300", "2 0.2 0 400"], rows.Select(row => string.Join(' ', row[..4])));
        Assert.All(rows, row => Assert.Equal(3 + 3 * 22 + 26, row.Length));
        Assert.Contains("Frames: 3\nFrame Time: 0.100000000000\n200 900 -2000 ", Uneven.Export(".bvh", options), StringComparison.Ordinal);
        Assert.Equal(("[0.3,0.9,-2]", 3), (json["joints"]!["Hips"]![1]!.ToJsonString(), json["views"]![0]!["keypoints"]!["Nose"]!.AsArray().Count));
    }

    [Fact]
    public void In_place_the_hips_stay_over_the_origin_and_where_the_camera_saw_them()
    {
        var json = JsonNode.Parse(Uneven.Export(".json", new() { InPlace = true }))!;

        Assert.All(json["joints"]!["Hips"]!.AsArray(), hips => Assert.Equal("[0,0.9,0]", hips!.ToJsonString()));
        var camera = new Rigid(new Quat(1, 0, 0, 0), json["views"]![0]!["cameraFromWorld"]![7]!["translation"].Deserialize<double[]>()!.ToPoint());
        Assert.Equal(0, (camera * new Vec3(0, 0.9, 0) - Uneven.Views[0].Cameras[7].CameraFromWorld * Uneven.Poses[7].HipsPosition).Length, 1e-4);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(30.0)]
    public void A_range_past_the_end_is_refused_with_the_takes_length(double? rate) => Assert.Contains(
        "from 0 to 0.5 s", Assert.Throws<BadInputException>(() => Uneven.Export(".glb", new() { StartSeconds = 2, FramesPerSecond = rate })).Message,
        StringComparison.Ordinal);

    [Fact]
    public void A_trc_has_the_rows_and_axes_that_opensim_reads()
    {
        var rows = Cells(SampleMotion.At(SampleMotion.Steps(4, rate: 50)).Export(".trc", new() { Name = "=cmd\t\"a\"\nü", Revision = 3 }), '\t');

        Assert.Equal(["PathFileType", "4", "(X/Y/Z)", "_cmd__a__ü-r3.trc"], rows[0]);
        Assert.Equal(["DataRate", "CameraRate", "NumFrames", "NumMarkers", "Units", "OrigDataRate", "OrigDataStartFrame", "OrigNumFrames"], rows[1]);
        Assert.Equal(["50", "50", "4", "27", "mm", "50", "1", "4"], rows[2]);
        Assert.Equal(["Frame#", "Time", "Hips", "", "", "Spine"], rows[3][..6]);
        Assert.Equal(["", "", "X1", "Y1", "Z1", "X2"], rows[4][..6]);
        Assert.Equal([""], rows[5]);
        Assert.Equal(["4", "0.06", "-2000", "900", "-60"], rows[^1][..5]);
        Assert.All(rows[3..5].Concat(rows[6..]), row => Assert.Equal(2 + 3 * 27, row.Length));
    }

    [Fact]
    public void A_glb_names_its_take_and_revision_and_rests_on_the_floor()
    {
        using var file = new MemoryStream();
        MotionFormat.Of(".glb").Write(Scene.Film(Performance.Walk(0.2)).Truth, file, new() { Name = "Füße \"2\"", Revision = 3 });

        var model = ModelRoot.ParseGLB(file.ToArray());

        Assert.Equal(("Füße \"2\"", 3), (model.LogicalAnimations[0].Name, (int)model.Asset.Extras["revision"]!));
        var heights = model.LogicalMeshes[0].Primitives[0].GetVertexAccessor("POSITION").AsVector3Array().Select(vertex => vertex.Y).ToArray();
        Assert.Equal(0, heights.Min(), 0.01);
        Assert.Equal(1.70, heights.Max(), 0.02);
    }

    private static string[][] Cells(string text, char separator) =>
        [.. text.ReplaceLineEndings("\n").TrimEnd('\n').Split('\n').Select(row => row.Split(separator))];
}
