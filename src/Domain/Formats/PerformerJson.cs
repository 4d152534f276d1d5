using System.Text.Json;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Proportions;
using MocapWeb.Domain.Text;

namespace MocapWeb.Domain.Formats;

/// <summary>A performer's build as JSON: a file of its own, or the <c>performer</c> of a motion.</summary>
public static class PerformerJson
{
    private const int Version = 1;
    private const int MetreDecimals = 5;

    /// <summary>Takes a saved performer, a motion's JSON, or the bare lengths.</summary>
    public static Performer Read(byte[] file)
    {
        using var document = JsonText.Parse(file, "The performer file");
        var fields = new JsonFields(document.RootElement, "The performer file");
        foreach (var wrapper in new[] { "performer", "lengthsMetres" })
        {
            fields = fields.Has(wrapper) ? new JsonFields(fields[wrapper], $"\"{wrapper}\"") : fields;
        }

        return Performer.Checked(Performer.Bones.Select(bone => JsonNamingPolicy.CamelCase.ConvertName(bone.ToString()))
            .Where(fields.Has).ToDictionary(name => name, fields.Number));
    }

    /// <summary>Leaves the stream open.</summary>
    public static void Write(Motion motion, Stream output)
    {
        using var json = new Utf8JsonWriter(output, new() { Indented = true, NewLine = "\n" });
        json.WriteStartObject();
        json.WriteNumber("version", Version);
        WriteFields(motion, json);
        json.WriteEndObject();
    }

    internal static void WriteFields(Motion motion, Utf8JsonWriter json)
    {
        json.WriteStartObject("lengthsMetres");
        foreach (var (name, metres) in Performer.Of(motion).LengthsMetres)
        {
            json.WriteNumber(name, Math.Round(metres, MetreDecimals));
        }

        json.WriteEndObject();
        json.WriteStartArray("measured");
        foreach (var name in Performer.MeasuredIn(motion))
        {
            json.WriteStringValue(name);
        }

        json.WriteEndArray();
    }
}
