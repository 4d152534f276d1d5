using MocapWeb.Vision.Imaging.Matching;

namespace MocapWeb.Vision.Propagation;

/// <summary>How far a dragged joint is tracked, and when that stops. A step is one sample of the joint's patch.</summary>
internal sealed record PropagationOptions
{
    /// <summary>Each way. The frames within reach are held in memory, since video decodes only forward.</summary>
    public double ReachSeconds { get; init; } = 2;

    public int ReachFrames { get; init; } = 120;

    /// <summary>How far from the tracker's keypoints the true joint is looked for.</summary>
    public float MarginMetres { get; init; } = 0.7f;

    /// <summary>A patch is 25 steps wide, which takes in a hand or a foot.</summary>
    public float StepMetres { get; init; } = 0.01f;

    /// <summary>Each way from the predicted place.</summary>
    public int SearchSteps { get; init; } = 8;

    public MatchPrior Prior { get; init; } = new(Shape: 0.1f, 2, 2);

    /// <summary>The correlation with the frame before.</summary>
    public float LeastQuality { get; init; } = 0.8f;

    /// <summary>The uncertainty of that match.</summary>
    public float MostSigmaSteps { get; init; } = 0.5f;

    /// <summary>The correlation with the dragged frame under which the joint is lost.</summary>
    public float LeastLikeness { get; init; } = 0.6f;

    /// <summary>The correlation over which the dragged frame places it.</summary>
    public float SureLikeness { get; init; } = 0.8f;

    /// <summary>The tracker agrees again once it is within this share of the drag's correction.</summary>
    public float AgreeingShare { get; init; } = 0.3f;

    /// <summary>Propagation stops when it has agreed for this long.</summary>
    public float AgreeingSeconds { get; init; } = 0.15f;

    /// <summary>It also stops where the tracker is further off than this multiple of the correction, and the slack.</summary>
    public float LongestShare { get; init; } = 2;

    public float SlackMetres { get; init; } = 0.04f;
}
