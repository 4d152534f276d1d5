using MocapWeb.Vision.Tracking.Silhouettes.Segmentation;
using MocapWeb.Vision.Tracking.Silhouettes.Sequence;

namespace MocapWeb.Vision.Tracking.Silhouettes;

/// <summary>The silhouette tracker's tuning.</summary>
internal sealed record SilhouetteOptions
{
    public SegmentationOptions Segmentation { get; init; } = new();

    public SequenceOptions Sequence { get; init; } = new();

    /// <summary>With poor fits in more than this share of the frames, the user is told.</summary>
    public double MostPoorShare { get; init; } = 0.3;
}
