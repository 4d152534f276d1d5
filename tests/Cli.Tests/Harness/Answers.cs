using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace MocapWeb.Cli.Tests.Harness;

internal static class Answers
{
    public static string? Text(this JsonNode node, string field) => node[field]?.ToString();

    public static async Task<JsonNode> JsonAsync(this Task<HttpResponseMessage> request) =>
        (await (await request).EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonNode>())!;

    public static async Task IsProblemAsync(this Task<HttpResponseMessage> request, int status, string words)
    {
        var response = await request;
        Assert.Equal((status, "application/problem+json"), ((int)response.StatusCode, response.Content.Headers.ContentType?.MediaType));
        Assert.Contains(words, (await response.Content.ReadFromJsonAsync<JsonNode>())!.Text("detail"), StringComparison.Ordinal);
    }
}
