using System.Text.Json;
using System.Text.Json.Serialization;

namespace MocapWeb.Storage.Files;

/// <summary>
/// Options and other small records, in files and in columns. They grow by new fields, whose defaults must mean what was stored
/// before them. A field that this release does not know is refused, since to skip it would silently change what the user asked for.
/// </summary>
internal static class StoredJson
{
    private static readonly JsonSerializerOptions Strict = new(JsonSerializerOptions.Web) { UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow };

    public static StoredFormat<T> Format<T>(string kind)
        where T : class => new(
        kind,
        (writer, value) => writer.Write(Write(value)),
        new Dictionary<int, Func<BinaryReader, T>> { [1] = reader => Read<T>(reader.ReadString(), kind) });

    public static string Write<T>(T value) => JsonSerializer.Serialize(value, Strict);

    /// <exception cref="JsonException">It is no JSON.</exception>
    /// <exception cref="ConflictException">It is JSON that only a newer release understands.</exception>
    public static T Read<T>(string json, string kind)
    {
        try
        {
            return JsonSerializer.Deserialize<T>(json, Strict) ?? throw new JsonException();
        }
        catch (JsonException) when (IsObject(json))
        {
            throw NewerRelease(kind);
        }
    }

    public static ConflictException NewerRelease(string kind) => new($"This {kind} was stored by a newer release of MocapWeb. Upgrade to open it.");

    private static bool IsObject(string json)
    {
        try
        {
            return JsonElement.Parse(json).ValueKind == JsonValueKind.Object;
        }
        catch (JsonException)
        {
            return false;
        }
    }
}
