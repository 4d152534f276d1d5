using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.Tracks;

/// <summary>
/// Where each of <see cref="Skeletons.BodyLocators.Soles"/> is in the picture. The ankle stands in throughout for a tracker that sees
/// no feet.
/// </summary>
internal sealed class FootKeypoints2D(Track track)
{
    private readonly bool hasFeet = Enumerable.Range(0, track.FrameCount)
        .Any(frame => track[frame, Keypoint.LeftHeel].Seen || track[frame, Keypoint.RightHeel].Seen);

    /// <summary>In pixels; null where unseen.</summary>
    public Vec3? this[int frame, int sole] =>
        track[frame, hasFeet ? Keypoint.LeftHeel + sole : Keypoint.LeftFoot + sole % 2] is { Seen: true } sighting ? new(sighting.X, sighting.Y, 0) : null;
}
