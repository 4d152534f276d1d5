using System.Text.Json;
using MocapWeb.Domain;

namespace MocapWeb.Storage.Files;

internal static class StoredFootage
{
    public static StoredFormat<FootageOptions> Format { get; } = new(
        "MocapWeb footage",
        version: 1,
        (writer, footage) => writer.Write(JsonSerializer.Serialize(footage, JsonSerializerOptions.Web)),
        reader => JsonSerializer.Deserialize<FootageOptions>(reader.ReadString(), JsonSerializerOptions.Web)!);
}
