namespace MocapWeb.Storage.Takes.States;

/// <summary>How far the stored motion has caught up with the edits.</summary>
/// <param name="SolvedRevision">Null while there is no motion.</param>
/// <param name="SettleError">Why the latest revision could not be solved.</param>
internal sealed record EditState(int Revision = 0, int? SolvedRevision = null, DateTime? SolvedAt = null, string? SettleError = null)
{
    public bool HasMotion => SolvedRevision is not null;

    public bool IsBehind => Revision > SolvedRevision;

    public bool AwaitsSettling => IsBehind && SettleError is null;

    public EditState Edited() => this with { Revision = Revision + 1, SettleError = null };

    public EditState Solved(int revision) => this with { SolvedRevision = revision, SolvedAt = DateTime.UtcNow };

    /// <summary>No settling is tried until the next edit or retry.</summary>
    public EditState Stalled(string error) => this with { SettleError = IsBehind ? error : null };
}
