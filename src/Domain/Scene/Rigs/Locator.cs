using System.Collections.Immutable;
using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.Rigs;

/// <summary>A point that is fixed to a joint of a rig, like a virtual marker. Its offset is linear in the subject's shape.</summary>
/// <param name="Parts">The offset is the sum of each shape parameter times its direction. With none, the point is the joint's centre.</param>
internal sealed record Locator(int Joint, params ImmutableArray<(int Parameter, Vec3 Direction)> Parts)
{
    /// <summary>In the joint's frame.</summary>
    public Vec3 Offset(double[] shape)
    {
        var offset = Vec3.Zero;
        foreach (var (parameter, direction) in Parts)
        {
            offset += shape[parameter] * direction;
        }

        return offset;
    }
}
