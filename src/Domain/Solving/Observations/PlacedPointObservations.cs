using MocapWeb.Domain.Rigs;

namespace MocapWeb.Domain.Solving.Observations;

/// <summary>The pixels at which a person has put points of a subject in one view.</summary>
/// <param name="ByFrame">Each weight undoes its frame's duration, since a person's word is one whole sample however short the frame.</param>
internal sealed record PlacedPointObservations(int Subject, int View, ILookup<int, (Locator Locator, double X, double Y, double Weight)> ByFrame) : Observation;
