using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using MocapWeb.Cli.Serve;
using MocapWeb.Tests;
using YamlDotNet.Serialization;

namespace MocapWeb.Cli.Tests.Team;

/// <summary>Reads the deployment's files, and builds no image.</summary>
public sealed class ComposeTests
{
    private static readonly string Compose = File.ReadAllText(Checkout.PathOf("docker-compose.yml"));

    [Fact]
    public void Every_service_has_a_health_check_and_a_command_that_parses_and_no_password_has_a_default()
    {
        var services = JsonSerializer.SerializeToNode(new DeserializerBuilder().Build().Deserialize(Compose))!["services"]!.AsObject();

        Assert.Equal(["api", "worker", "postgres", "redis"], services.Select(service => service.Key));
        Assert.All(services, service => Assert.NotNull(service.Value!["healthcheck"]));
        Assert.Equal(["api"], services.Where(service => service.Value!["ports"] is not null).Select(service => service.Key));
        Assert.Empty(new ServeCommand().Parse(Arguments(services["api"]!)).Errors);
        Assert.Empty(new WorkerCommand().Parse(Arguments(services["worker"]!)).Errors);
        Assert.Equal(services["api"]!["volumes"]!.ToJsonString(), services["worker"]!["volumes"]!.ToJsonString());
        Assert.Equal([":?", ":?"], Regex.Matches(Compose, @"Password=\S*|PASSWORD: \S*")
            .Select(match => Regex.Match(match.Value, @"\$\{\w+(..)").Groups[1].Value));

        static string[] Arguments(JsonNode service) => [.. service["command"]!.AsArray().Select(word => word!.ToString())];
    }

    [Fact]
    public void The_image_is_built_in_stages_and_does_not_run_as_root()
    {
        var stages = File.ReadAllText(Checkout.PathOf("Dockerfile")).Split("\nFROM ");

        Assert.Contains(stages[..^1], stage => stage.Contains("dotnet publish src/Cli", StringComparison.Ordinal));
        Assert.Matches(@"(?s)^\S+/aspnet:.* ffmpeg .*\nUSER \$APP_UID\n.*MocapWeb\.Cli\.dll", stages[^1]);
    }
}
