using System.Collections.Immutable;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Rigs;

namespace MocapWeb.Domain.Solving.Observations;

/// <summary>A network's estimate of one segment's direction, in the axes of the line of sight, with Z away from the camera.</summary>
/// <param name="Direction">A unit vector; zero where nothing is known.</param>
/// <param name="DepthSigma">Its error along the line of sight.</param>
/// <param name="AcrossSigma">Its error in each direction across that.</param>
/// <param name="Away">Log odds that the segment's end is further from the camera than its start.</param>
internal readonly record struct BoneDirection(Vec3 Direction, float DepthSigma, float AcrossSigma, float Away);

/// <summary>The directions of some of a subject's segments, as a network estimates them from one view.</summary>
/// <param name="Directions">By frame and segment.</param>
/// <param name="LinesOfSight">The pixel through which each frame's line of sight passes; null for a frame with no estimate.</param>
/// <param name="DepthWeight">How much the estimates count along the line of sight.</param>
/// <param name="AcrossWeight">How much they count across it, where they mostly repeat the keypoints.</param>
internal sealed record DirectionObservations(
    int Subject, int View, ImmutableArray<Segment> Segments, FrameTable<BoneDirection> Directions, ImmutableArray<(double X, double Y)?> LinesOfSight,
    double DepthWeight, double AcrossWeight) : Observation;
