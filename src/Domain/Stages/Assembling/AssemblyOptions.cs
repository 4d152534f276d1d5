namespace MocapWeb.Domain.Assembling;

/// <summary>The tuning of the joining of solved shots into one motion.</summary>
internal sealed record AssemblyOptions
{
    /// <summary>At a cut the skeleton takes this long to pass from one pose to the next.</summary>
    public double CutSeconds { get; init; } = 0.2;

    /// <summary>The fastest that a performer is taken to have gone while out of sight.</summary>
    public double JoggingMetresPerSecond { get; init; } = 2.5;

    /// <summary>How far a foot may be under the floor before the body is lifted.</summary>
    public double DeepestMetres { get; init; } = 0.008;
}
