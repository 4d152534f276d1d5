using MocapWeb.Vision.Tracking.Silhouettes.Fitting;
using MocapWeb.Vision.Tracking.Silhouettes.Masks;

namespace MocapWeb.Vision.Tracking.Silhouettes.Segmentation;

/// <summary>How the background is estimated and subtracted. Levels are distances in RGB from 0 to 255.</summary>
internal sealed record SegmentationOptions
{
    public MaskOptions Masks { get; init; } = new();

    /// <summary>For the bodies by which each hypothesis of the background is judged.</summary>
    public BeliefPropagationOptions Fitting { get; init; } = new();

    /// <summary>The video is read at this size, or at the next if that leaves the performer shorter than the one after.</summary>
    public int LongSidePixels { get; init; } = 640;

    public int LargeLongSidePixels { get; init; } = 1280;

    public int LeastHeightPixels { get; init; } = 60;

    /// <summary>The least distance from the background that counts.</summary>
    public float LeastChangeLevels { get; init; } = 15;

    /// <summary>It is also at least so many times the video's median noise.</summary>
    public float NoiseFactor { get; init; } = 4;

    /// <summary>A tremble of this many pixels, or a codec's ringing, changes a pixel by as much of the gradient there.</summary>
    public float TremblePixels { get; init; } = 0.35f;

    /// <summary>A shadow leaves this much of the light at least.</summary>
    public float DeepestShadow { get; init; } = 0.4f;

    /// <summary>It strays from the background's hue by this share of what it takes.</summary>
    public float ShadowTint { get; init; } = 0.2f;

    /// <summary>With the next, the wider bounds within which a change may be learnt to be a shadow.</summary>
    public float DeepestLearntShadow { get; init; } = 0.25f;

    public float LearntShadowTint { get; init; } = 0.35f;

    /// <summary>That each hypothesis is tried on.</summary>
    public int HypothesisFrames { get; init; } = 7;

    /// <summary>A reading that takes more for the performer must cost this much less. A good fit costs about 30, and a blob 80.</summary>
    public float HypothesisMargin { get; init; } = 4;

    /// <summary>To take something that never moves for a part of the performer, their silhouettes must cost this much less with it.</summary>
    public float StillMargin { get; init; } = 10;
}
