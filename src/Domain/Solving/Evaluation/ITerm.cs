namespace MocapWeb.Domain.Solving.Evaluation;

/// <summary>
/// One part of the cost, as residuals in units of their standard deviation. A term is a record whose settable properties are its
/// tuning, so that an experiment can change them with <c>with</c>.
/// </summary>
internal interface ITerm
{
    /// <summary>How many frames in a row one evaluation ties together, up to three; none for a term on shared unknowns alone.</summary>
    int Span { get; }

    string Name => GetType().Name.Replace("Term", "", StringComparison.Ordinal);

    void Evaluate(ReadOnlySpan<FrameState> frames, Residuals residuals);
}
