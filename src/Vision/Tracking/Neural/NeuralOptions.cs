using MocapWeb.Vision.Tracking.Background;
using MocapWeb.Vision.Tracking.Neural.Association;
using MocapWeb.Vision.Tracking.Neural.Detection;

namespace MocapWeb.Vision.Tracking.Neural;

/// <summary>The neural tracker's tuning. Radii are those of the circle that holds the body.</summary>
internal sealed record NeuralOptions
{
    public DetectionOptions Detection { get; init; } = new();

    public AssociationOptions Association { get; init; } = new();

    /// <summary>The background is tracked in the same pass.</summary>
    public BackgroundOptions Background { get; init; } = new();

    /// <summary>At this size a person a fifth of the picture's height still fills the network's input.</summary>
    public int LongSidePixels { get; init; } = 1920;

    /// <summary>Under two steps of 30 frames a second, so that no frame of video at that rate or less is skipped.</summary>
    public double LongestSkipSeconds { get; init; } = 0.052;

    /// <summary>How far a foot may move over skipped frames: about 5 cm, since it lands abruptly and sets the path.</summary>
    public float FootSkipRadii { get; init; } = 0.06f;

    /// <summary>How far any other keypoint may, which swings smoothly.</summary>
    public float OtherSkipRadii { get; init; } = 0.12f;

    /// <summary>A keypoint with less does not hold up skipping.</summary>
    public float SkipConfidence { get; init; } = 0.5f;

    /// <summary>On a puppet the network can be sure of a person while its plain and mirrored passes mostly disagree by more.</summary>
    public double MostMedianSpreadRadii { get; init; } = 0.14;

    /// <summary>The network takes a puppet or a drawing for a person now and then, in under this share of the frames.</summary>
    public double RareShare { get; init; } = 0.25;

    public int MostBystanders { get; init; } = 3;

    /// <summary>A body whose joints typically lie further than this from where other views put them is somebody else's.</summary>
    public float RedetectionMissRadii { get; init; } = 0.2f;

    /// <summary>Fewer frames are bridged well enough, and not worth another solve.</summary>
    public int LeastRedetectedFrames { get; init; } = 4;
}
