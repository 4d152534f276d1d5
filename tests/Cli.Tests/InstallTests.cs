using System.Text.Json.Nodes;
using MocapWeb.Scenes;
using MocapWeb.Tests;

namespace MocapWeb.Cli.Tests;

/// <summary>The ways to get MocapWeb, each tried outside the checkout: on the real walk where there is one.</summary>
[Collection(nameof(Studio))]
public sealed class InstallTests(Studio studio) : IDisposable
{
    private static readonly TimeSpan BuildPatience = TimeSpan.FromMinutes(10);

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task The_packed_tool_captures_and_serves_the_page()
    {
        await SucceedAsync("dotnet", "pack", Checkout.PathOf("src/Cli"), "--configuration",
            "Release", "--no-build", "--disable-build-servers", "--output", "package");
        await SucceedAsync("dotnet", "tool", "install", "MocapWeb", "--tool-path", "tool", "--source", "package");

        await CapturesAndServesAsync(folder["tool/mocapweb"]);
    }

    [Fact]
    public async Task The_documented_program_captures_with_the_packed_library_and_no_part_of_the_server()
    {
        foreach (var project in new[] { "Files", "Domain", "Vision", "Pipeline" })
        {
            await SucceedAsync("dotnet", "pack", Checkout.PathOf($"src/{project}"), "--configuration",
                "Release", "--no-build", "--disable-build-servers", "--output", "package");
        }

        // Packages of its own, so that no cache keeps ours; the rest are those that the checkout restored.
        var restored = JsonNode.Parse(await File.ReadAllTextAsync(Checkout.PathOf("artifacts/obj/Pipeline/project.assets.json")))!["packageFolders"]!;
        Directory.CreateDirectory(folder["app"]);
        await File.WriteAllTextAsync(folder["app/Program.cs"], File.ReadAllText(Checkout.PathOf("docs/api.md")).Split("```csharp")[1].Split("```")[0]);
        await File.WriteAllTextAsync(folder["app/app.csproj"], $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <NuGetAudit>false</NuGetAudit>
                <RestorePackagesPath>../restored</RestorePackagesPath>
                <RestoreFallbackFolders>{string.Join(';', restored.AsObject().Select(entry => entry.Key))}</RestoreFallbackFolders>
              </PropertyGroup>
              <ItemGroup><PackageReference Include="MocapWeb.Pipeline" Version="*" /></ItemGroup>
            </Project>
            """);
        File.Copy(studio.Folder["person.mp4"], folder["clip.mp4"]);

        await SucceedAsync("dotnet", "build", "app", "--source", folder["package"], "--disable-build-servers", "--output", "built");
        await SucceedAsync("dotnet", "built/app.dll");

        Assert.Equal(Studio.FrameCount, Recording.Read(folder["clip.bvh"]).Joints["Hips"].Length);
        Assert.DoesNotMatch("Hangfire|EntityFramework|AspNetCore", File.ReadAllText(folder["built/app.deps.json"]) + File.ReadAllText(folder["built/app.runtimeconfig.json"]));
    }

    [CloneFact]
    public async Task A_clone_builds_itself_then_captures_and_serves_the_page()
    {
        await SucceedAsync("git", "clone", "--quiet", "--depth=1", new Uri(Checkout.PathOf(".")).AbsoluteUri, "clone");
        await SucceedAsync(folder["clone/mocapweb"], "serve", "--help");

        await CapturesAndServesAsync(folder["clone/mocapweb"]);
    }

    private async Task CapturesAndServesAsync(string program)
    {
        var walk = Checkout.PathOf("../shared/data/truth/walk/video.mp4");
        var (video, frameCount) = File.Exists(walk) ? (walk, 75) : (studio.Folder["person.mp4"], Studio.FrameCount);

        await SucceedAsync(program, "capture", video, "-o", "walk.bvh");
        using var server = await Server.LaunchAsync(folder, [program]);

        Assert.Equal(frameCount, Recording.Read(folder["walk.bvh"]).Joints["Hips"].Length);
        var script = (await server.Http.GetStringAsync("/")).Split('"').First(word => word.EndsWith(".js", StringComparison.Ordinal));
        Assert.Equal("text/javascript", (await server.Http.GetAsync(script)).Content.Headers.ContentType?.MediaType);
    }

    private async Task SucceedAsync(string program, params string[] arguments)
    {
        var run = await folder.RunAsync(BuildPatience, program, arguments);
        Assert.True(run.IsSuccess, run.StandardOutput + run.StandardError);
    }

    private sealed class CloneFactAttribute : FactAttribute
    {
        public CloneFactAttribute() =>
            Skip = Environment.GetEnvironmentVariable("MOCAPWEB_TEST_CLONE") == "1"
                ? null
                : "It builds the last commit from nothing; set MOCAPWEB_TEST_CLONE=1, as .ci/run does.";
    }
}
