using MocapWeb.Tests;

namespace MocapWeb.Domain.Tests.Architecture;

public class FolderTests
{
    /// <summary>Each may use only those before it. The body is in Takes, so the solver cannot know of it.</summary>
    private static readonly string[] Layers = ["Foundation", "Scene", "Solving", "Takes", "Stages", "Pipelines", "Formats", "Compatibility"];

    private static readonly Lazy<FolderGraph> Graph = new(() => FolderGraph.OfProject("Domain"));
    private static readonly Lazy<FolderGraph> Vision = new(() => FolderGraph.OfProject("Vision"));

    [Fact]
    public void Each_layer_uses_only_those_beneath_it()
    {
        static int LayerOf(string folder) => Array.IndexOf(Layers, folder.Split('/')[0]);

        Assert.Equal(Layers.Order(), Directory.GetDirectories(Checkout.PathOf("src/Domain")).Select(Path.GetFileName).Order());
        Assert.Empty(Directory.GetFiles(Checkout.PathOf("src/Domain"), "*.cs"));
        Assert.Contains(Graph.Value.References, reference => reference is { From: "Stages/Fitting", To: "Solving" });
        Assert.DoesNotContain(Graph.Value.References, reference => LayerOf(reference.To) > LayerOf(reference.From));
    }

    [Fact]
    public void No_folders_use_one_another_in_a_circle() => Assert.Empty(Graph.Value.InCircles.Concat(Vision.Value.InCircles));

    [Fact]
    public void No_tracker_knows_BlazePose() => Assert.Equal(
        ["BodyShape/ShapeCapture.cs", "Networks/PoseNetworks.cs"],
        Vision.Value.References.Where(reference => reference.To == "Networks/BlazePose").Select(reference => reference.File).Distinct().Order());

    [Fact]
    public void The_optimiser_knows_nothing_but_vectors() =>
        Assert.All(Graph.Value.References.Where(reference => reference.From == "Foundation/Optimisation"), reference => Assert.Equal("Vec3", reference.Type));

    [Fact]
    public void A_circle_is_found_even_within_one_namespace()
    {
        var graph = new FolderGraph("Sample",
        [
            ("A/One.cs", "class One { Two two; }"),
            ("B/Two.cs", "class Two { int Count => Three.Count; }"),
            ("C/Three.cs", "class Three { public const int Count = 3; One one; }"),
            ("D/Four.cs", "class Four { One one; }"),
        ]);

        Assert.Equal(["A/One.cs", "B/Two.cs", "C/Three.cs"], graph.InCircles.Select(reference => reference.File));
    }

    [Fact]
    public void A_circle_is_found_between_folders_whose_subfolders_have_none()
    {
        var graph = new FolderGraph("Sample",
        [
            ("A/X/One.cs", "class One { Two two; }"),
            ("B/Two.cs", "class Two { Three three; }"),
            ("B/Y/Three.cs", "class Three { Four four; }"),
            ("A/Z/Four.cs", "class Four;"),
        ]);

        Assert.Equal(["A/X/One.cs", "B/Y/Three.cs"], graph.InCircles.Select(reference => reference.File));
    }
}
