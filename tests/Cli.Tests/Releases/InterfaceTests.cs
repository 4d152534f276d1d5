using System.Reflection;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using MocapWeb.Cli.Tests.Team;

namespace MocapWeb.Cli.Tests.Releases;

/// <summary>Whatever a release offered to scripts and programs is still there.</summary>
[Collection(nameof(Guarded))]
public sealed class InterfaceTests(Guarded guarded)
{
    [RecordedReleaseTheory]
    [MemberData(nameof(Release.Recorded), MemberType = typeof(Release))]
    public async Task Every_released_route_parameter_and_field_remains(string commit)
    {
        var released = JsonNode.Parse(await File.ReadAllTextAsync(Release.RecordOf(commit, "openapi.json")))!;

        Losses.AssertNone(OpenApiFacts.Breaks(released, await guarded.Server.GetAsync("/openapi/v1.json")));
    }

    [Fact]
    public async Task A_lost_field_a_lost_value_and_a_new_demand_each_count_as_a_break()
    {
        var whole = await guarded.Server.GetAsync("/openapi/v1.json");
        var broken = whole.DeepClone();
        var schemas = broken["components"]!["schemas"]!;
        schemas["TakeResource"]!["properties"]!.AsObject().Remove("progress");
        schemas["TakeStatus"]!["enum"]!.AsArray().RemoveAt(0);
        broken["paths"]!["/api/v1/takes"]!["get"]!["parameters"]![0]!["required"] = true;

        var breaks = OpenApiFacts.Breaks(whole, broken).ToList();

        Assert.Contains("Gone: get /api/v1/takes 200 application/json.items[].progress", breaks);
        Assert.Contains("Gone: get /api/v1/takes/{id} 200 application/json.status: may be queued", breaks);
        Assert.Contains("New: get /api/v1/takes: offset must be sent", breaks);
    }

    [RecordedReleaseTheory]
    [MemberData(nameof(Release.Recorded), MemberType = typeof(Release))]
    public async Task Every_released_flag_remains(string commit)
    {
        var released = (await File.ReadAllLinesAsync(Release.RecordOf(commit, "flags.txt"))).Select(line => line.Split(' '));
        foreach (var command in released.GroupBy(words => words[0], words => words[1]))
        {
            var help = (await guarded.Folder.MocapWebAsync(command.Key, "--help")).StandardOutput;

            Losses.AssertNone(command.Where(flag => !Regex.IsMatch(help, $@"^  (\S+, )*{flag}[ ,]", RegexOptions.Multiline)).Select(flag => $"{command.Key} {flag}"));
        }
    }

    [RecordedReleaseTheory]
    [MemberData(nameof(Release.Recorded), MemberType = typeof(Release))]
    public async Task Every_released_public_member_remains(string commit)
    {
        var released = await File.ReadAllLinesAsync(Release.RecordOf(commit, "public-api.txt"));

        Losses.AssertNone(released.Except(released.Select(line => line.Split(':', '[')[0]).Distinct().SelectMany(MembersOf)));
    }

    /// <summary>The type is sought where compiled code seeks it, in the assembly of its namespace, which may forward it to another.</summary>
    private static IEnumerable<string> MembersOf(string name) =>
        Assembly.Load(string.Join('.', name.Split('.')[..2])).GetType(name) is { IsVisible: true } type
            ? type.GetMembers(BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.FlattenHierarchy).Select(member => $"{type}: {member}")
            : [];
}
