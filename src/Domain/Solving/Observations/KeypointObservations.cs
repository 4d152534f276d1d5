using System.Collections.Immutable;
using MocapWeb.Domain.Rigs;

namespace MocapWeb.Domain.Solving.Observations;

/// <summary>One keypoint in one picture, in pixels. The default value means unseen.</summary>
/// <param name="SpreadPixels">How far apart the detector's separate estimates were.</param>
internal readonly record struct Detection(float X, float Y, float Confidence, float SpreadPixels = 0);

/// <summary>A subject's keypoints in one view.</summary>
/// <param name="Detections">By frame, and by point of the schema.</param>
/// <param name="PixelsPerMetre">The subject's size in each frame's picture. A frame without one is not used.</param>
internal sealed record KeypointObservations(
    int Subject, int View, KeypointSchema Schema, FrameTable<Detection> Detections, ImmutableArray<double?> PixelsPerMetre) : Observation;
