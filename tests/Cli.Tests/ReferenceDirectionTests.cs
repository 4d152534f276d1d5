using System.Xml.Linq;
using MocapWeb.Tests;

namespace MocapWeb.Cli.Tests;

public sealed class ReferenceDirectionTests
{
    private static readonly Dictionary<string, string[]> Allowed = new()
    {
        ["Files"] = [],
        ["Domain"] = ["Files"],
        ["Vision"] = ["Domain", "Files"],
        ["Pipeline"] = ["Domain", "Vision"],
        ["Storage"] = ["Domain", "Files"],
        ["Worker"] = ["Domain", "Pipeline", "Storage", "Vision"],
        ["Api"] = ["Domain", "Storage"],
        ["Cli"] = ["Api", "Worker"],
    };

    [Fact]
    public void Projects_refer_to_each_other_one_way()
    {
        var projects = Directory.GetDirectories(Checkout.PathOf("src")).Select(folder => Path.GetFileName(folder));

        Assert.Equal(Allowed.Keys.Order(), projects.Order());
        Assert.All(Allowed, project =>
            Assert.Equal(project.Value, References(project.Key, "ProjectReference").Select(Path.GetFileNameWithoutExtension).Order()));
    }

    [Theory]
    [InlineData("OpenCvSharp", "Vision")]
    [InlineData("OnnxRuntime", "Vision")]
    [InlineData("EntityFrameworkCore", "Storage")]
    public void Pixels_networks_and_the_database_each_have_one_home(string package, string home) => Assert.Equal(
        home,
        Assert.Single(Allowed.Keys, project => References(project, "PackageReference").Any(name => name.Contains(package, StringComparison.Ordinal))));

    /// <summary>Leaves out tools that only run during the build.</summary>
    private static IEnumerable<string> References(string project, string kind) =>
        XDocument.Load(Checkout.PathOf($"src/{project}/{project}.csproj")).Descendants(kind)
            .Where(reference => (bool?)reference.Attribute("ReferenceOutputAssembly") != false)
            .Select(reference => reference.Attribute("Include")!.Value);
}
