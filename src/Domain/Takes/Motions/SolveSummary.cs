using static System.FormattableString;

namespace MocapWeb.Domain.Motions;

/// <summary>How the solver fared, pass by pass, in the manner of Ceres's summary.</summary>
internal sealed record SolveSummary(IReadOnlyList<PassSummary> Passes)
{
    /// <summary>A report for people: two lines a pass.</summary>
    public override string ToString() => string.Join('\n', Passes);
}

/// <summary>One pass over one shot. A cost is a sum of squared errors in standard deviations, after their robust losses.</summary>
/// <param name="FirstFrame">The frame of the take at which the shot starts.</param>
/// <param name="Frames">How many frames were solved.</param>
/// <param name="Pass">Counted from 1.</param>
/// <param name="Iterations">Summed over the windows of a long shot.</param>
/// <param name="Termination">Why it stopped: <c>Converged</c>, <c>IterationLimit</c> or <c>NoProgress</c>. A long shot gives its worst window's.</param>
/// <param name="Terms">The final cost of each kind of term, the largest first.</param>
internal sealed record PassSummary(
    int FirstFrame, int Frames, int Pass, int Iterations, string Termination, double InitialCost, double FinalCost, IReadOnlyList<TermCost> Terms)
{
    public override string ToString() =>
        Invariant($"Pass {Pass} over {Frames} frames from frame {FirstFrame}: {Termination} after {Iterations} iterations, ")
        + Invariant($"cost {InitialCost:F1} to {FinalCost:F1}\n  {string.Join(", ", Terms)}");
}

internal sealed record TermCost(string Name, double Cost)
{
    public override string ToString() => Invariant($"{Name} {Cost:F1}");
}
