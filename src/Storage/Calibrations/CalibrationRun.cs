using MocapWeb.Domain.ReferenceBar;
using MocapWeb.Storage.Takes;

namespace MocapWeb.Storage.Calibrations;

/// <summary>Videos of a waved bar that somebody uploaded, and what came of them.</summary>
/// <param name="Videos">The names of the user's files, in the cameras' order.</param>
public sealed record CalibrationRun(Guid Id, Guid? AccountId, DateTime CreatedAt, double BarMetres, IReadOnlyList<string> Videos)
{
    public TakeStatus Status { get; init; } = TakeStatus.Queued;

    public double Progress { get; init; }

    /// <summary>How often work on it began and did not end, not even by a shutdown.</summary>
    public int Starts { get; init; }

    public string? Error { get; init; }

    public BarCalibration? Result { get; init; }

    internal bool HasEnded => Status is TakeStatus.Done or TakeStatus.Failed;
}
