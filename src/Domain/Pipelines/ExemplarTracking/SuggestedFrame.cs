namespace MocapWeb.Domain.Marking;

/// <summary>A frame that is worth marking.</summary>
/// <param name="ShareSoFar">The share of the take that it and those suggested before it stand for.</param>
public sealed record SuggestedFrame(int Frame, double ShareSoFar);
