using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Solving.Unknowns;

namespace MocapWeb.Domain.Solving;

/// <summary>A solved scene, and how the solver fared.</summary>
/// <param name="Iterations">Summed over the windows of a long shot.</param>
/// <param name="Termination">Of a long shot, its worst window's.</param>
/// <param name="Costs">The final cost of each kind of term, by name, the largest first.</param>
internal sealed record Solution(
    SolverState State, int Iterations, Termination Termination, double InitialCost, IReadOnlyList<(string Term, double Cost)> Costs);
