using MocapWeb.Domain.Motions;

namespace MocapWeb.Storage.Motions;

/// <summary>A motion with the edits that it holds. The two share a file, so an export can never name the wrong revision.</summary>
/// <param name="Capture">See <see cref="Takes.Take.Captures"/>.</param>
public sealed record Solution(int Capture, int Revision, Motion Motion);
