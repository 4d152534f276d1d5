using System.Text.Json.Nodes;

namespace MocapWeb.Cli.Tests.Releases;

/// <summary>A later build may add fields to an answer, and may change or drop none.</summary>
internal static class Losses
{
    public static IEnumerable<string> Between(JsonNode? before, JsonNode? now, string path) => (before, now) switch
    {
        (JsonObject old, JsonObject fields) => old.SelectMany(field =>
            fields.TryGetPropertyValue(field.Key, out var value) ? Between(field.Value, value, $"{path}.{field.Key}") : [$"{path}.{field.Key} is gone"]),
        (JsonArray old, JsonArray items) => old.Count == items.Count
            ? old.SelectMany((item, index) => Between(item, items[index], $"{path}[{index}]"))
            : [$"{path} had {old.Count} items and has {items.Count}"],
        _ => JsonNode.DeepEquals(before, now) ? [] : [$"{path} was {Brief(before)} and is {Brief(now)}"],
    };

    public static void AssertNone(IEnumerable<string> losses) => Assert.True(!losses.Any(), string.Join('\n', losses.Take(30)));

    /// <summary>A copy without some of an object's fields.</summary>
    public static JsonObject Without(this JsonNode node, params string[] fields) =>
        new(node.AsObject().Where(field => !fields.Contains(field.Key)).Select(field => KeyValuePair.Create(field.Key, field.Value?.DeepClone())));

    private static string Brief(JsonNode? node) => string.Concat((node?.ToJsonString() ?? "null").Take(200));
}
