using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.Skeletons;

/// <summary>A point that rides on a joint's bone, at an offset that is linear in the performer's measures.</summary>
internal sealed record Site(Joint Joint, (Measure Measure, Vec3 Direction)[] Parts)
{
    public static Site At(Joint joint) => new(joint, []);

    /// <summary>In the joint's frame.</summary>
    public Vec3 Offset(double[] measures)
    {
        var offset = Vec3.Zero;
        foreach (var (measure, direction) in Parts)
        {
            offset += measures[(int)measure] * direction;
        }

        return offset;
    }

    public Site Opposite() =>
        new(Joint.Opposite(), [.. Parts.Select(part => (part.Measure, part.Direction with { X = -part.Direction.X }))]);

    public Site[] AndOpposite() => [this, Opposite()];
}
