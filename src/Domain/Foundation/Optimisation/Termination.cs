namespace MocapWeb.Domain.Optimisation;

/// <summary>Why a minimisation stopped, from the best reason to the worst.</summary>
internal enum Termination
{
    /// <summary>A full step lowered the cost by less than the tolerance.</summary>
    Converged,

    /// <summary>The cost was still falling when the iterations ran out.</summary>
    IterationLimit,

    /// <summary>No step lowered the cost, however heavily it was damped.</summary>
    NoProgress,
}
