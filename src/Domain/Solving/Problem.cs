using MocapWeb.Domain.Solving.Observations;
using MocapWeb.Domain.Solving.Unknowns;

namespace MocapWeb.Domain.Solving;

/// <summary>A scene to solve: where to start, and everything that is known about it.</summary>
internal sealed record Problem(SolverState Start, IReadOnlyList<Observation> Observations)
{
    /// <summary>False where the frames are samples far apart, so that no term may tie one to the next.</summary>
    public bool IsSequence { get; init; } = true;

    /// <summary>Whether only the frames are solved. See <see cref="SolverState.Register"/>.</summary>
    public bool HoldsShared { get; init; }
}
