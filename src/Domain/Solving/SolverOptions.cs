using MocapWeb.Domain.Solving.Evaluation;

namespace MocapWeb.Domain.Solving;

/// <summary>The solver's tuning, whatever the scene.</summary>
internal sealed record SolverOptions
{
    /// <summary>A longer shot is solved in windows of so many frames, so that memory stays flat.</summary>
    public int WindowFrames { get; init; } = 1000;

    public int OverlapFrames { get; init; } = 125;

    /// <summary>A longer shot's shared unknowns come from so many stretches, which together fill one window.</summary>
    public int Stretches { get; init; } = 8;

    /// <summary>
    /// A tracker repeats its mistakes, so however long a shot is, it says only about this many independent things about the
    /// shared unknowns. The terms on those are weighted up to match.
    /// </summary>
    public double IndependentSamples { get; init; } = 4;

    /// <summary>Sees every term before it is used, and may retune it, or leave it out by giving null.</summary>
    public Func<ITerm, ITerm?> AdjustTerm { get; init; } = term => term;
}
