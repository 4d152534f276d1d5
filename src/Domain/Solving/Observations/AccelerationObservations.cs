using System.Collections.Immutable;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Rigs;

namespace MocapWeb.Domain.Solving.Observations;

/// <summary>How some points of a subject are expected to accelerate.</summary>
/// <param name="Expected">By frame and point, in metres a second squared.</param>
internal sealed record AccelerationObservations(int Subject, ImmutableArray<Locator> Points, FrameTable<(Vec3 Mean, double Sigma)> Expected) : Observation;
