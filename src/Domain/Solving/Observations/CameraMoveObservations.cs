using System.Collections.Immutable;
using MocapWeb.Domain.Cameras;

namespace MocapWeb.Domain.Solving.Observations;

/// <summary>What is known of how a view's camera got to each frame from the one before.</summary>
internal sealed record CameraMoveObservations(int View, ImmutableArray<CameraMove> Moves) : Observation;
