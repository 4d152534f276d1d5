using System.Numerics;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Vision.Networks.Estimation;

/// <summary>The circle about the hips that holds a whole body. Its radius is the unit of distances that should not depend on size.</summary>
internal static class BodyCircle
{
    private const float Beyond = 1.06f, CrownInTrunks = 1.65f;

    /// <summary>The circle that reaches past the crown and the limbs.</summary>
    /// <param name="keypoints">By <see cref="Keypoint"/>.</param>
    /// <returns>Its centre, and where the trunk's axis meets it.</returns>
    public static (Vector2 Hips, Vector2 Top) Around(Sighting[] keypoints)
    {
        var (hips, trunk) = (Middle(Keypoint.LeftUpLeg), Middle(Keypoint.LeftArm) - Middle(Keypoint.LeftUpLeg));
        var reach = keypoints.Where(point => point.Seen).Max(point => Vector2.Distance(At(point), hips));
        return (hips, hips + trunk * MathF.Max(CrownInTrunks, Beyond * reach / MathF.Max(1, trunk.Length())));

        Vector2 Middle(Keypoint left) => (At(keypoints[(int)left]) + At(keypoints[(int)Track.Opposite(left)])) / 2;

        static Vector2 At(Sighting point) => new(point.X, point.Y);
    }
}
