using MocapWeb.Domain.Optimisation;

namespace MocapWeb.Domain;

/// <summary>The tuning of <see cref="Retouching"/>.</summary>
internal sealed record LocalSolveOptions
{
    /// <summary>How far to each side of an edit is solved again.</summary>
    public double ReachSeconds { get; init; } = 0.5;

    /// <summary>At most so many of the edit's own frames are solved, and half as many on each side.</summary>
    public int MostFrames { get; init; } = 60;

    /// <summary>The share of the solved frames, at each end, over which they fade into the old motion.</summary>
    public double FadeShare { get; init; } = 0.15;

    /// <summary>A limb further than this from its lifted direction starts again from there, as it may be on the other side.</summary>
    public double RestartRadians { get; init; } = 0.3;

    public LevenbergMarquardtOptions Stopping { get; init; } = new() { MostIterations = 4 };

    /// <summary>As for the whole take.</summary>
    public ReconstructionOptions Stages { get; init; } = new();
}
