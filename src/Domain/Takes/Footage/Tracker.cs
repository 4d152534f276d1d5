using System.Text.Json.Serialization;

namespace MocapWeb.Domain;

/// <summary>How joints are found in the picture.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<Tracker>))]
public enum Tracker
{
    /// <summary>A pose network, for people in everyday video.</summary>
    [JsonStringEnumMemberName("neural")]
    Neural,

    /// <summary>A body fitted to the outline, for any figure before a fixed camera.</summary>
    [JsonStringEnumMemberName("silhouette")]
    Silhouette,

    /// <summary>Joints that the user marks on a few frames, carried to the rest.</summary>
    [JsonStringEnumMemberName("keyframes")]
    Keyframes,
}
