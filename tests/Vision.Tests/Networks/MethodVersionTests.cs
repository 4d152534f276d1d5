using System.Security.Cryptography;
using System.Text.Json.Nodes;
using MocapWeb.Domain;
using MocapWeb.Domain.Motions;
using MocapWeb.Tests;
using MocapWeb.Vision.Networks;
using MocapWeb.Vision.Networks.BlazePose;

namespace MocapWeb.Vision.Tests.Networks;

public sealed class MethodVersionTests
{
    [Fact]
    public void The_recorded_versions_name_the_models_that_are_shipped()
    {
        var prior = Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(Path.Join(AppContext.BaseDirectory, "models/depth-prior.onnx"))));
        var packages = JsonNode.Parse(File.ReadAllText(Checkout.PathOf("tools/ModelConverter/package.json")))!["dependencies"]!;

        Assert.EndsWith($"depth-prior {prior[..8]}", MethodVersions.CurrentSolver, StringComparison.Ordinal);
        Assert.Equal((string?)packages["@mediapipe/pose"], BlazePoseEstimator.Full.Version);
    }

    [Fact]
    public void Each_preset_records_the_name_and_version_in_its_estimators_manifest() => Assert.All(Enum.GetValues<Preset>(), preset =>
    {
        using var estimator = PoseNetworks.Estimator(preset);
        var recorded = MethodVersions.CurrentTracker(new() { Preset = preset }, isImported: false);

        Assert.EndsWith($", {estimator.Manifest.Name} {estimator.Manifest.Version}", recorded, StringComparison.Ordinal);
    });
}
