using System.Text.Json;
using System.Text.Json.Nodes;
using CliWrap;
using CliWrap.Buffered;
using MocapWeb.Domain.Formats;
using MocapWeb.Domain.Motions;
using MocapWeb.Scenes;
using MocapWeb.Tests;

namespace MocapWeb.Domain.Tests.Formats;

/// <summary>Our files, as the programs that users have read them.</summary>
public sealed class OtherProgramsTests : IDisposable
{
    private static readonly Motion Tumbling = SampleMotion.At(SampleMotion.Steps(120, rate: 60));

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("mocapweb-");

    [Theory]
    [InlineData(".bvh", 0.01)]
    [InlineData(".glb", 1)]
    public async Task Three_js_puts_every_joint_within_a_millimetre_of_the_json(string extension, double metresAUnit) =>
        AssertAgrees(await NodeAsync("read-with-three.mjs", Save(Tumbling, extension)), metresAUnit);

    [BlenderFact]
    public async Task Blender_puts_every_joint_within_a_millimetre_of_the_json()
    {
        var run = await Cli.Wrap("blender").WithArguments(
        [
            "--background", "--factory-startup", "--python-exit-code", "1", "--python", Script("read-with-blender.py"),
            "--", "60", Save(Tumbling, ".bvh"), Save(Tumbling, ".glb"),
        ]).ExecuteBufferedAsync();

        string[] readings = [.. run.StandardOutput.Split('\n').Where(line => line.StartsWith('{'))];
        Assert.Equal(2, readings.Length);
        Assert.All(readings, positions => AssertAgrees(positions, metresAUnit: 1));
    }

    [Fact]
    public async Task The_khronos_validator_finds_no_error_or_warning_in_a_skinned_figure()
    {
        var path = Save(Scene.Film(Performance.Walk(1)).Truth, ".glb", new() { Name = "\"Füße\" \\ <b>", Revision = 3 });

        var report = JsonNode.Parse(await NodeAsync("validate-glb.mjs", path))!;

        Assert.DoesNotContain(report["issues"]!["messages"]!.AsArray(), message => (int)message!["severity"]! < 2);
        Assert.Equal((true, 1), ((bool)report["info"]!["hasSkins"]!, (int)report["info"]!["animationCount"]!));
    }

    public void Dispose() => folder.Delete(recursive: true);

    private static string Script(string name) => Checkout.PathOf($"tests/Domain.Tests/Formats/{name}");

    /// <summary>The script is passed as text, so that its imports are found in the page's packages.</summary>
    private static async Task<string> NodeAsync(string script, string path) => (await Cli.Wrap("node")
        .WithArguments(["--input-type=module", "--eval", await File.ReadAllTextAsync(Script(script)), path])
        .WithWorkingDirectory(Checkout.PathOf("web"))
        .ExecuteBufferedAsync()).StandardOutput;

    private static void AssertAgrees(string positions, double metresAUnit)
    {
        var theirs = JsonSerializer.Deserialize<Dictionary<string, double[][]>>(positions)!;
        var ours = JsonNode.Parse(Tumbling.Export(".json"))!["joints"].Deserialize<Dictionary<string, double[][]>>()!;
        Assert.Equal(22, ours.Count);
        Assert.All(ours, joint => Assert.Equal(120, theirs[joint.Key].Length));
        var worstMetres = ours.SelectMany(joint => joint.Value.Zip(theirs[joint.Key], (a, b) => (a.ToPoint() - b.ToPoint() * metresAUnit).Length)).Max();
        Assert.InRange(worstMetres, 0, 0.001);
    }

    private string Save(Motion motion, string extension, ExportOptions? options = null)
    {
        using var file = File.Create(Path.Join(folder.FullName, "take" + extension));
        MotionFormat.Of(extension).Write(motion, file, options);
        return file.Name;
    }

    private sealed class BlenderFactAttribute : FactAttribute
    {
        public BlenderFactAttribute() =>
            Skip = Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator).Any(path => File.Exists(Path.Join(path, "blender")))
                ? null
                : "Blender is not on PATH.";
    }
}
