using System.Text.Json.Serialization;

namespace MocapWeb.Domain;

/// <summary>How much time the neural tracker may spend. The other trackers have one pace.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<Preset>))]
public enum Preset
{
    [JsonStringEnumMemberName("balanced")]
    Balanced,

    /// <summary>BlazePose's heavy network, which follows fast and unusual movement better.</summary>
    [JsonStringEnumMemberName("best")]
    Best,
}
