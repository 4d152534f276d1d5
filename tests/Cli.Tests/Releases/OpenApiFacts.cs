using System.Text.Json.Nodes;

namespace MocapWeb.Cli.Tests.Releases;

/// <summary>An OpenAPI document as a line for each thing that a client may rely on. References are followed, so a schema's name is none of them.</summary>
internal sealed class OpenApiFacts(JsonNode document)
{
    private const string Demand = "must be sent";

    private static readonly string[] Alternatives = ["oneOf", "anyOf", "allOf"];

    /// <summary>What a later document no longer offers, and what it newly demands of a request that the earlier allowed.</summary>
    public static IEnumerable<string> Breaks(JsonNode released, JsonNode now)
    {
        HashSet<string> before = [.. new OpenApiFacts(released).All()], after = [.. new OpenApiFacts(now).All()];
        return before.Except(after).Where(fact => !IsDemand(fact)).Select(fact => $"Gone: {fact}")
            .Concat(after.Except(before).Where(fact => IsDemand(fact) && before.Contains(fact.Split(": ")[0])).Select(fact => $"New: {fact}"));

        static bool IsDemand(string fact) => fact.EndsWith(Demand, StringComparison.Ordinal);
    }

    private static JsonObject Fields(JsonNode? node) => node as JsonObject ?? [];

    private static IEnumerable<JsonNode?> Items(JsonNode? node) => node is null ? [] : node is JsonArray items ? items : new[] { node };

    private IEnumerable<string> All() =>
        Fields(document["paths"]).SelectMany(path => Fields(path.Value).SelectMany(verb => OfOperation($"{verb.Key} {path.Key}", verb.Value!)));

    private IEnumerable<string> OfOperation(string route, JsonNode operation) =>
    [
        route,
        .. Items(operation["parameters"]).SelectMany(parameter => OfSchema($"{route} {parameter!["in"]} {parameter["name"]}", parameter["schema"], [])),
        .. Items(operation["parameters"]).Where(parameter => (bool?)parameter!["required"] == true).Select(parameter => $"{route}: {parameter!["name"]} {Demand}"),
        .. OfContent($"{route} request", operation["requestBody"]),
        .. Fields(operation["responses"]).SelectMany(response =>
            OfContent($"{route} {response.Key}", response.Value).Where(fact => !fact.EndsWith(Demand, StringComparison.Ordinal))),
    ];

    private IEnumerable<string> OfContent(string place, JsonNode? body) =>
        body is null ? [] : Fields(body["content"]).SelectMany(media => OfSchema($"{place} {media.Key}", media.Value!["schema"], [])).Prepend(place);

    /// <param name="within">The references that led here, since a schema may hold itself.</param>
    private IEnumerable<string> OfSchema(string place, JsonNode? node, string[] within) => node switch
    {
        JsonObject schema when schema.Text("$ref") is { } name =>
            within.Contains(name) ? [place] : OfSchema(place, document["components"]!["schemas"]![Path.GetFileName(name)], [.. within, name]),
        JsonObject schema =>
        [
            place,
            .. Items(schema["type"]).Select(type => $"{place}: may be of type {type}"),
            .. Items(schema["enum"]).Select(value => $"{place}: may be {value}"),
            .. Items(schema["required"]).Select(field => $"{place}: {field} {Demand}"),
            .. Fields(schema["properties"]).SelectMany(field => OfSchema($"{place}.{field.Key}", field.Value, within)),
            .. OfSchema($"{place}[]", schema["items"] ?? schema["additionalProperties"], within),
            .. Alternatives.SelectMany(kind => Items(schema[kind])).SelectMany(each => OfSchema(place, each, within)),
        ],
        null => [],
        _ => [place],
    };
}
