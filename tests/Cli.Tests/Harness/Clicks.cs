using System.Numerics;
using System.Text.Json.Nodes;

namespace MocapWeb.Cli.Tests.Harness;

/// <summary>Depth clicks on the left forearm, and how to tell from a motion's JSON whether they were obeyed.</summary>
internal static class Clicks
{
    public static JsonObject On(int frame, string direction) =>
        new() { ["id"] = Guid.NewGuid().ToString(), ["kind"] = "depth", ["frame"] = frame, ["bone"] = "LeftForeArm", ["direction"] = direction };

    public static JsonObject Against(JsonNode motion, int frame) => On(frame, Direction(motion, frame) == "away" ? "toward" : "away");

    public static string Direction(JsonNode motion, int frame)
    {
        var camera = motion["views"]![0]!["cameraFromWorld"]![frame]!;
        var rotation = camera["rotation"]!.AsArray().Select(part => (float)part!).ToArray();
        float Distance(string joint) =>
            (Vector3.Transform(Position(motion, joint, frame), new Quaternion(rotation[0], rotation[1], rotation[2], rotation[3]))
                + Vector(camera["translation"]!)).Length();
        return Distance("LeftHand") > Distance("LeftForeArm") ? "away" : "toward";
    }

    public static Vector3 Position(JsonNode motion, string joint, int frame) => Vector(motion["joints"]![joint]![frame]!);

    private static Vector3 Vector(JsonNode node) => new((float)node[0]!, (float)node[1]!, (float)node[2]!);
}
