using System.Text.Json.Serialization;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Proportions;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain;

/// <summary>What the user knows about a take. Whatever is left out is estimated.</summary>
public sealed record CaptureOptions
{
    /// <summary>The performer's standing height.</summary>
    public double? HeightMetres { get; init; }

    /// <summary>The lens's focal length, as its 35 mm equivalent.</summary>
    public double? FocalLengthMillimetres { get; init; }

    /// <summary>A build measured before. The height, if given too, resizes it.</summary>
    public Performer? Performer { get; init; }

    public FootageOptions Footage { get; init; } = new();

    /// <summary>In the order they were made. A server keeps them apart from the other options.</summary>
    [JsonIgnore]
    public IReadOnlyList<Annotation> Annotations { get; init; } = [];

    internal double Height => HeightMetres ?? Performer?.HeightMetres ?? Build.TypicalHeightMetres;

    /// <summary>True metres for each of the solver's.</summary>
    internal double Scale => Height / Build.TypicalHeightMetres;

    internal void CheckAnnotations(Track track)
    {
        foreach (var (index, annotation) in Annotations.Index())
        {
            BadInputException.Naming($"Annotation {index + 1}", () => annotation.CheckAgainst([(track.Width, track.Height, track.FrameCount)]));
        }
    }
}
