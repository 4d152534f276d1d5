using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Formats;

/// <summary>A figure of capsules about a skeleton's bones. Each vertex moves with one joint.</summary>
internal sealed class Mannequin
{
    private const int Around = 12, RingsACap = 4;

    /// <param name="rest">Where each joint is in the rest pose.</param>
    public Mannequin(Skeleton skeleton, Rigid[] rest, double heightMetres)
    {
        var scale = heightMetres / Build.TypicalHeightMetres;
        foreach (var joint in Skeleton.Joints)
        {
            var (start, (near, far)) = (rest[(int)joint].Translation, RadiiMetres(joint));
            var bone = skeleton.Tips.TryGetValue(joint, out var tip) ? tip : skeleton.Offsets[(int)joint + 1];

            // A last bone's capsule ends at its tip, and the head's begins at the chin.
            var (from, to) = (joint == Joint.Head ? start + bone / 4 : start, start + bone - tip.Normalised() * far * scale);
            AddCapsule(joint, from, to, near * scale, far * scale);
        }

        AddCapsule(Joint.Hips, rest[(int)Joint.LeftUpLeg].Translation, rest[(int)Joint.RightUpLeg].Translation, 0.08 * scale, 0.08 * scale);
    }

    public List<(Vec3 Position, Vec3 Normal, Joint Joint)> Vertices { get; } = [];

    /// <summary>Three a triangle, anticlockwise from outside.</summary>
    public List<ushort> Corners { get; } = [];

    /// <summary>At a bone's start and end, for the typical height.</summary>
    private static (double Near, double Far) RadiiMetres(Joint joint) => (joint.IsLeft() ? joint : joint.Opposite()) switch
    {
        Joint.Hips or Joint.Spine => (0.105, 0.105),
        Joint.Spine1 => (0.105, 0.12),
        Joint.Spine2 => (0.12, 0.05),
        Joint.Neck => (0.045, 0.045),
        Joint.Head => (0.075, 0.085),
        Joint.LeftShoulder => (0.06, 0.05),
        Joint.LeftArm => (0.048, 0.037),
        Joint.LeftForeArm => (0.037, 0.026),
        Joint.LeftHand => (0.03, 0.018),
        Joint.LeftUpLeg => (0.078, 0.053),
        Joint.LeftLeg => (0.053, 0.036),
        Joint.LeftFoot => (0.05, 0.021),
        _ => (0.021, 0.018),
    };

    private void AddCapsule(Joint joint, Vec3 from, Vec3 to, double nearRadius, double farRadius)
    {
        var (axis, first) = ((to - from).Normalised(), Vertices.Count);
        var across = axis.Perpendicular();
        for (var ring = 0; ring < 2 * RingsACap; ring++)
        {
            var (centre, radius, steps) = ring < RingsACap ? (from, nearRadius, ring) : (to, farRadius, ring - 1);
            var (sin, cos) = Math.SinCos(Math.PI / 2 * steps / (RingsACap - 1));
            for (var step = 0; step < Around; step++)
            {
                var normal = Quat.FromRotationVector(axis * (Math.Tau * step / Around)) * across * sin - axis * cos;
                Vertices.Add((centre + normal * radius, normal, joint));
                if (ring > 0)
                {
                    var (here, next) = (first + ring * Around + step, first + ring * Around + (step + 1) % Around);
                    Corners.AddRange(new[] { here - Around, next - Around, next, here - Around, next, here }.Select(corner => (ushort)corner));
                }
            }
        }
    }
}
