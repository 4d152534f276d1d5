using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.Tracks;

/// <summary>Where a person is in a picture.</summary>
internal static class Torso
{
    /// <summary>The middle of a frame's shoulders and hips, in pixels, or of the other main keypoints where those are unseen.</summary>
    public static (double X, double Y) MiddleIn(ReadOnlySpan<Sighting> frame)
    {
        var sum = Vec3.Zero;
        for (var keypoint = Keypoint.Nose; keypoint <= Keypoint.RightToe; keypoint++)
        {
            var (seen, onTorso) = (frame[(int)keypoint], keypoint is Keypoint.LeftArm or Keypoint.RightArm or Keypoint.LeftUpLeg or Keypoint.RightUpLeg);
            sum += new Vec3(seen.X, seen.Y, 1) * seen.Confidence * (onTorso ? 1 : 0.01);
        }

        return (sum.X / sum.Z, sum.Y / sum.Z);
    }
}
