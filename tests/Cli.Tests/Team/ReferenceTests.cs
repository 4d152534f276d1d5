using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using MocapWeb.Tests;

namespace MocapWeb.Cli.Tests.Team;

[Collection(nameof(Guarded))]
public sealed class ReferenceTests(Guarded guarded)
{
    [Fact]
    public async Task Every_route_is_in_the_openapi_document_with_a_summary_and_in_the_docs()
    {
        var docs = await File.ReadAllTextAsync(Checkout.PathOf("docs/api.md")) + await File.ReadAllTextAsync(Checkout.PathOf("docs/server.md"));

        var routes = (await guarded.Server.GetAsync("/openapi/v1.json"))["paths"]!.AsObject()
            .SelectMany(path => path.Value!.AsObject()
                .Select(verb => ($"{verb.Key.ToUpperInvariant()} {path.Key["/api/v1".Length..]}", verb.Value!.Text("summary"))))
            .ToDictionary();

        Assert.Equal(Regex.Matches(docs, @"^\| `([A-Z]+ /[^`?]+)", RegexOptions.Multiline).Select(row => row.Groups[1].Value).Order(), routes.Keys.Order());
        Assert.All(routes.Values, Assert.NotNull);
        Assert.DoesNotMatch("(src|href)=\"(https?:)?//", await guarded.Server.Http.GetStringAsync("/reference"));
    }

    [Fact]
    public async Task The_committed_openapi_document_is_the_one_that_the_server_gives()
    {
        var committed = JsonNode.Parse(await File.ReadAllTextAsync(Checkout.PathOf("docs/openapi.json")));

        var served = (await guarded.Server.GetAsync("/openapi/v1.json")).AsObject();
        served.Remove("servers");

        Assert.True(JsonNode.DeepEquals(committed, served), "docs/openapi.json is out of date. Run: npm --prefix web run api");
    }
}
