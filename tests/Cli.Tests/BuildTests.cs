using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Logging;
using MocapWeb.Tests;

namespace MocapWeb.Cli.Tests;

public sealed class BuildTests : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Advisories_of_every_severity_and_an_audit_source_that_is_down_warn_but_do_not_stop_a_build()
    {
        await using var feed = await ServeAdvisoriesAsync("tomlyn");
        Array.ForEach(["global.json", "Directory.Build.props", "Directory.Packages.props"], name => File.Copy(Checkout.PathOf(name), folder[name]));
        await File.WriteAllTextAsync(
            folder["Audited.csproj"], """<Project Sdk="Microsoft.NET.Sdk"><ItemGroup><PackageReference Include="Tomlyn" /></ItemGroup></Project>""");
        await File.WriteAllTextAsync(folder["nuget.config"], $"""
            <configuration>
              <auditSources>
                <clear />
                <add key="up" value="{feed.Urls.Single()}/index.json" allowInsecureConnections="true" />
                <add key="down" value="{feed.Urls.Single()}/gone/index.json" allowInsecureConnections="true" />
              </auditSources>
            </configuration>
            """);

        var run = await folder.RunAsync(
            "env", $"NUGET_HTTP_CACHE_PATH={folder["cache"]}", "dotnet", "build", "--disable-build-servers", "--tl:off", "-p:NuGetAudit=true");

        Assert.True(run.IsSuccess, run.StandardOutput);
        Assert.All(["NU1900", "NU1901", "NU1902", "NU1903", "NU1904"], code => Assert.Contains($"warning {code}", run.StandardOutput, StringComparison.Ordinal));
    }

    [Fact]
    public async Task Git_ignores_the_package_that_the_docs_say_to_make()
    {
        var output = Regex.Match(await File.ReadAllTextAsync(Checkout.PathOf("docs/server.md")), @"dotnet pack .*--output (\S+)").Groups[1];

        var run = await folder.RunAsync("git", "-C", Checkout.PathOf("."), "check-ignore", $"{output}/MocapWeb.nupkg");

        Assert.Equal($"{output}/MocapWeb.nupkg\n", run.StandardOutput);
    }

    /// <summary>A NuGet feed that holds nothing but advisories against one package.</summary>
    private static async Task<WebApplication> ServeAdvisoriesAsync(string package)
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        var feed = builder.Build();
        feed.Urls.Add("http://127.0.0.1:0");
        feed.MapGet("/index.json", () =>
            $$"""{ "version": "3.0.0", "resources": [{ "@id": "{{feed.Urls.Single()}}/pages.json", "@type": "VulnerabilityInfo/6.7.0" }] }""");
        feed.MapGet("/pages.json", () => $$"""[{ "@name": "base", "@id": "{{feed.Urls.Single()}}/base.json", "@updated": "2026-01-01T00:00:00Z" }]""");
        feed.MapGet("/base.json", () => new Dictionary<string, object>
        {
            [package] = Enumerable.Range(0, 4).Select(severity => new { url = $"https://example.org/{severity}", severity, versions = "[0.0.0, )" }),
        });
        await feed.StartAsync();
        return feed;
    }
}
