using System.Numerics;

namespace MocapWeb.Vision.Networks.Estimation;

/// <summary>
/// A top-down 2D pose network: from a crop that frames one person to that person's points. Cropping, flip averaging and tracking are
/// done for it, as its manifest says.
/// </summary>
internal interface IPoseEstimator : IDisposable
{
    PoseManifest Manifest { get; }

    /// <summary>Two threads may call this at once.</summary>
    /// <param name="crop">Rows of RGB, of the manifest's size and range.</param>
    PoseEstimate Estimate(ReadOnlySpan<float> crop);
}

/// <param name="Points">In the network's own order.</param>
/// <param name="Presence">The probability that the crop holds a person at all.</param>
internal sealed record PoseEstimate(PointEstimate[] Points, float Presence);

/// <param name="Place">From 0 to 1 across and down the crop.</param>
/// <param name="Visibility">The probability that the point can be seen there.</param>
/// <param name="AboutHips">In metres: X and Y along the crop's axes, and Z away from the camera. Zero from a network without depth.</param>
internal readonly record struct PointEstimate(Vector2 Place, float Visibility, Vector3 AboutHips = default);
