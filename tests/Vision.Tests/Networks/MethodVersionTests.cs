using System.Security.Cryptography;
using System.Text.Json.Nodes;
using MocapWeb.Domain.Motions;
using MocapWeb.Tests;

namespace MocapWeb.Vision.Tests.Networks;

public sealed class MethodVersionTests
{
    [Fact]
    public void The_recorded_versions_name_the_models_that_are_shipped()
    {
        var prior = Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(Path.Join(AppContext.BaseDirectory, "models/depth-prior.onnx"))));
        var packages = JsonNode.Parse(File.ReadAllText(Checkout.PathOf("tools/ModelConverter/package.json")))!["dependencies"]!;

        Assert.EndsWith($"depth-prior {prior[..8]}", MethodVersions.CurrentSolver, StringComparison.Ordinal);
        Assert.EndsWith($" {packages["@mediapipe/pose"]}", MethodVersions.CurrentTracker(new(), isImported: false), StringComparison.Ordinal);
    }
}
