using MocapWeb.Vision.Tracking.Silhouettes.Fitting;

namespace MocapWeb.Vision.Tracking.Silhouettes.Sequence;

/// <summary>How the body is followed from frame to frame, and which way it is taken to face.</summary>
internal sealed record SequenceOptions
{
    public BeliefPropagationOptions Fitting { get; init; } = new();

    /// <summary>For a start that may be far off.</summary>
    public Annealing ColdAnnealing { get; init; } = new(16, 1);

    /// <summary>For a start from the frame before.</summary>
    public Annealing WarmAnnealing { get; init; } = new(7, 0.55f);

    /// <summary>That are held and followed at a time.</summary>
    public int StretchFrames { get; init; } = 240;

    /// <summary>A figure that is seen for less than this is a flicker.</summary>
    public double ShortestSeconds { get; init; } = 0.2;

    /// <summary>Between cold starts.</summary>
    public double ColdStartSeconds { get; init; } = 0.36;

    /// <summary>A cold start takes over from the followed body if it costs this much less.</summary>
    public float RestartMargin { get; init; } = 5;

    /// <summary>The share of a part's last turn that it is expected to make again.</summary>
    public float Momentum { get; init; } = 0.6f;

    /// <summary>A limb's direction is expected within this.</summary>
    public float TurnSigma { get; init; } = 0.05f;

    /// <summary>That widens by so much for each second between frames.</summary>
    public float TurnSigmaASecond { get; init; } = 3.5f;

    /// <summary>What a cold start's costs count for in choosing the facing.</summary>
    public double FacingFitWeight { get; init; } = 0.5;

    /// <summary>Of travelling briskly sideways.</summary>
    public double SidewaysCost { get; init; } = 4;

    /// <summary>Of facing away from the camera.</summary>
    public double AwayCost { get; init; } = 0.3;

    /// <summary>Of each eighth of a turn.</summary>
    public double TurnCost { get; init; } = 2.5;

    /// <summary>A body that is less similar to its silhouette than this is probably not where the performer is.</summary>
    public float PoorSimilarity { get; init; } = 0.55f;
}
