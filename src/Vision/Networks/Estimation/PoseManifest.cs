using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Networks.Runtime;

namespace MocapWeb.Vision.Networks.Estimation;

/// <summary>All that the tracker needs to know of a 2D pose network.</summary>
internal sealed record PoseManifest
{
    /// <summary>With <see cref="Version"/>, what a motion records of the network that made it.</summary>
    public required string Name { get; init; }

    public required string Version { get; init; }

    public required NetworkManifest Network { get; init; }

    /// <summary>
    /// The network's number for each of our keypoints that it has; the rest stay unseen. It must have the shoulders and the hips,
    /// and both sides of whatever it has.
    /// </summary>
    public required IReadOnlyDictionary<Keypoint, int> Points { get; init; }

    /// <summary>The numbers of two points that give the <see cref="BodyCircle"/>. Without them it is drawn around the keypoints.</summary>
    public (int Hips, int Top)? CirclePoints { get; init; }

    /// <summary>The side of the crops that the network was trained on, in radii of the body's circle.</summary>
    public float CropSideRadii { get; init; } = Crop.BodyRadii;
}
