using MocapWeb.Domain.Contacts;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Proportions;
using MocapWeb.Domain.Solving;

namespace MocapWeb.Domain.Fitting;

/// <summary>The tuning of the fit of a body to one shot. Each term of the cost has its own, which <see cref="SolverOptions.AdjustTerm"/> reaches.</summary>
internal sealed record FittingOptions
{
    public int Passes { get; init; } = 3;

    /// <summary>When one pass stops.</summary>
    public LevenbergMarquardtOptions Stopping { get; init; } = new();

    /// <summary>The same where a camera is solved frame by frame, which converges more slowly.</summary>
    public LevenbergMarquardtOptions MovingCameraStopping { get; init; } = new() { MostIterations = 25 };

    /// <summary>The weight of the lifter's bone directions along the line of sight.</summary>
    public double LiftedDepthWeight { get; init; } = 1;

    /// <summary>Their weight across it, where they come from the same keypoints and add little.</summary>
    public double LiftedAcrossWeight { get; init; } = 0.25;

    /// <summary>The weight of the tracker's own depth.</summary>
    public double TrackerDepthWeight { get; init; } = 0.7;

    /// <summary>The weight of all views' directions together. Several views measure what those only suggest, and all of them err alike.</summary>
    public double SharedDirectionWeight { get; init; } = 0.5;

    /// <summary>With several views, the share of its confidence that a keypoint keeps when it lies squarely behind the body.</summary>
    public float HiddenConfidenceShare { get; init; } = 0.5f;

    public InitializerOptions Initializer { get; init; } = new();

    public ProportionOptions Proportions { get; init; } = new();

    public ContactOptions Contacts { get; init; } = new();

    public AccelerationOptions Acceleration { get; init; } = new();

    public SolverOptions Solver { get; init; } = new();
}
