namespace MocapWeb.Storage.Takes.States;

/// <summary>Which body goes with the stored motion, and whether it is still to be fitted.</summary>
/// <param name="Tries">How many more fits may be begun, so that one which kills its server does not do so for ever.</param>
internal sealed record BodyFitState(string? Key = null, int Tries = 0)
{
    private const int MostTries = 3;

    public BodyFitState Wanted() => this with { Tries = MostTries };

    public BodyFitState Begun() => this with { Tries = Tries - 1 };

    public BodyFitState Ended() => this with { Tries = 0 };
}
