using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;
using static MocapWeb.Domain.Skeletons.Joint;

namespace MocapWeb.Vision.BodyShape.Surfaces;

/// <summary>The posed skeleton with a capsule on each bone. It says where to start looking for the skin, and what hides what.</summary>
internal sealed class BoneCapsules
{
    private const double SeedMetres = 0.09;

    /// <summary>How far skin may lie outside a capsule, as a multiple of its radius and beyond that in metres.</summary>
    private const double Stoutest = 1.7, SlackMetres = 0.03;

    private readonly Capsule[] capsules;

    public BoneCapsules(Motion motion, Pose pose)
    {
        var (skeleton, placed) = (motion.Skeleton, motion.Skeleton.Place(pose));
        (WorldFromJoint, Scale) = (placed, motion.HeightMetres / Anthropometry.TypicalHeightMetres);
        capsules = [.. Skeleton.Joints.Select(joint => new Capsule(
            joint,
            placed[(int)joint].Translation,
            placed[(int)joint] * (skeleton.BoneOf(joint) * (skeleton.Tips.ContainsKey(joint) ? 0.6 : 1)),
            RadiusOf(joint) * Scale))];
    }

    public Rigid[] WorldFromJoint { get; }

    /// <summary>The performer's size over a typical adult's.</summary>
    public double Scale { get; }

    public IEnumerable<Vec3> Joints => capsules.SelectMany(capsule => new[] { capsule.Start, capsule.End });

    /// <summary>Rings of points on the capsules, but for those inside another.</summary>
    public IEnumerable<(Vec3 Position, Vec3 Normal)> Seeds() =>
        from capsule in capsules
        let axis = capsule.End - capsule.Start
        let rings = (int)Math.Ceiling(axis.Length / (SeedMetres * Scale))
        let spokes = Math.Max(6, (int)(Math.Tau * capsule.Radius / (0.7 * SeedMetres * Scale)))
        from ring in Enumerable.Range(0, rings)
        from spoke in Enumerable.Range(0, spokes)
        let normal = Quat.Between(Vec3.UnitZ, axis) * Quat.FromRotationVector(Vec3.UnitZ * (Math.Tau * (spoke + ring / 2.0) / spokes)) * Vec3.UnitX
        let position = capsule.Start + axis * ((ring + 0.5) / rings) + normal * capsule.Radius
        where capsules.All(other => other.Distance(position) > 0.9 * other.Radius)
        select (position, normal);

    /// <summary>The bone whose skin a point could be. Null on the floor, deep inside the body, or far from it.</summary>
    public Joint? BoneAt(Vec3 point)
    {
        var (nearest, least) = (capsules[0], double.MaxValue);
        foreach (var capsule in capsules)
        {
            (nearest, least) = capsule.Distance(point) - capsule.Radius is var gap && gap < least ? (capsule, gap) : (nearest, least);
        }

        return point.Y > SlackMetres && least > -0.7 * nearest.Radius && least < (Stoutest - 1) * nearest.Radius + SlackMetres ? nearest.Bone : null;
    }

    /// <summary>Whether a capsule stands between a point and an eye. Those that the point itself lies at do not count.</summary>
    public bool Hides(Vec3 point, Vec3 eye)
    {
        var sight = (eye - point).Normalised();
        foreach (var capsule in capsules)
        {
            // Nearest points of a ray and a segment, by going back and forth between them.
            var onRay = point;
            for (var turn = 0; turn < 2; turn++)
            {
                onRay = point + sight * Math.Max(0, (capsule.Nearest(onRay) - point).Dot(sight));
            }

            if (capsule.Distance(onRay) < capsule.Radius && capsule.Distance(point) > 1.3 * capsule.Radius)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Metres, at a height of 1.7.</summary>
    private static double RadiusOf(Joint joint) => joint switch
    {
        <= Spine2 => 0.125,
        Head or LeftUpLeg or RightUpLeg => 0.08,
        Neck or LeftShoulder or RightShoulder or LeftLeg or RightLeg => 0.055,
        LeftArm or RightArm => 0.048,
        _ => 0.038,
    };

    private sealed record Capsule(Joint Bone, Vec3 Start, Vec3 End, double Radius)
    {
        private readonly Vec3 axis = End - Start, perShare = (End - Start) / ((End - Start).Dot(End - Start) + 1e-12);

        public Vec3 Nearest(Vec3 point) => Start + axis * Math.Clamp((point - Start).Dot(perShare), 0, 1);

        public double Distance(Vec3 point) => (point - Nearest(point)).Length;
    }
}
