namespace MocapWeb.Domain;

/// <summary>What the user knows about a take. Whatever is left out is estimated.</summary>
public sealed record CaptureOptions
{
    /// <summary>The performer's standing height.</summary>
    public double? HeightMetres { get; init; }

    /// <summary>The lens's focal length, as its 35 mm equivalent.</summary>
    public double? FocalLengthMillimetres { get; init; }
}
