using System.Text.Json.Nodes;

namespace MocapWeb.Domain.Tests.Formats;

public sealed class MotionJsonTests
{
    private readonly JsonNode json = JsonNode.Parse(SampleMotion.At([0, 0.04]).Export(".json"))!;

    [Theory]
    [InlineData("version", "1")]
    [InlineData("heightMetres", "1.75")]
    [InlineData("heightSource", "\"given\"")]
    [InlineData("times", "[0, 0.04]")]
    [InlineData("skeleton/0", """{ "name": "Hips", "parent": null, "offset": [0, 0, 0] }""")]
    [InlineData("skeleton/14/parent", "\"Hips\"")]
    [InlineData("joints/Hips", "[[0, 0.9, -2], [0.04, 0.9, -2]]")]
    [InlineData("rotations/LeftLeg", "[[0, 0, 0, 1], [0.062791, 0, 0, 0.998027]]")]
    [InlineData("observed", "[true, false]")]
    [InlineData("views/0/width", "720")]
    [InlineData("views/0/height", "1280")]
    [InlineData("views/0/offsetSeconds", "0")]
    [InlineData("views/0/focalSource", "\"metadata\"")]
    [InlineData("views/0/focalPixels", "[920, 920]")]
    [InlineData("views/0/cameraFromWorld/1", """{ "rotation": [1, 0, 0, 0], "translation": [0, 1.5, 4] }""")]
    [InlineData("views/0/keypoints/LeftHand", "[[310.5, 622, 0.98], null]")]
    [InlineData("warnings", """["The \"legs\" are hidden."]""")]
    public void Each_field_has_its_documented_name_and_shape(string path, string expected)
    {
        var actual = path.Split('/').Aggregate(json, (node, step) => (int.TryParse(step, out var index) ? node[index] : node[step])!);

        Assert.Equal(JsonNode.Parse(expected)!.ToJsonString(), actual.ToJsonString());
    }

    [Fact]
    public void Just_the_joints_without_children_have_a_tip() => Assert.Equal(
        ["Head", "LeftHand", "RightHand", "LeftToeBase", "RightToeBase"],
        json["skeleton"]!.AsArray().Where(bone => bone!["tip"] is JsonArray { Count: 3 }).Select(bone => (string)bone!["name"]!));
}
