namespace MocapWeb.Storage.Takes.States;

/// <summary>Which run may speak for the take. Any other finds that it has lost the lease, and stops.</summary>
/// <param name="Beats">Rises while that run lives. A count and not a time, so that no two clocks need agree.</param>
/// <param name="Starts">Runs begun since one last ended in good order.</param>
internal sealed record LeaseState(Guid? Holder = null, long Beats = 0, int Starts = 0)
{
    public const int MostStarts = 3;

    public LeaseState GivenTo(Guid run) => this with { Holder = run, Starts = Starts + 1 };

    public LeaseState Released() => this with { Holder = null, Starts = 0 };

    /// <summary>The run has died, which counts against the take.</summary>
    public LeaseState Lapsed() => this with { Holder = null };
}
