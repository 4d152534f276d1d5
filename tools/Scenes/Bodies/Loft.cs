using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Scenes.Bodies;

/// <summary>A cross-section, in metres at the typical height.</summary>
/// <param name="Station">Bones along its loft's chain: 1.5 is halfway along the second.</param>
/// <param name="Front">How far it reaches ahead of the bone, as <paramref name="Back"/> says how far behind.</param>
internal readonly record struct Section(double Station, double HalfWidth, double Front, double Back)
{
    /// <summary>The Catmull–Rom spline through four sections, between the middle two.</summary>
    public static Section Between(Section a, Section b, Section c, Section d, double t)
    {
        return new(double.Lerp(b.Station, c.Station, t), Spline(s => s.HalfWidth), Spline(s => s.Front), Spline(s => s.Back));

        double Spline(Func<Section, double> of) => of(b) + t / 2 * (of(c) - of(a)
            + t * (2 * of(a) - 5 * of(b) + 4 * of(c) - of(d) + t * (3 * (of(b) - of(c)) + of(d) - of(a))));
    }
}

/// <summary>A closed tube of superelliptic sections along a chain of bones, in the rest pose.</summary>
internal sealed class Loft
{
    /// <summary>Above 2, so that no section is an ellipse.</summary>
    private const double Squareness = 2.3;

    /// <summary>The share of a bone, at each end, over which the skin passes to the next.</summary>
    private const double BlendShare = 0.25;

    private const int RingsASection = 3;

    private readonly Vec3 across, ahead, along;

    /// <param name="rest">Each joint's place in the rest pose.</param>
    public Loft(Joint[] chain, Vec3 across, Vec3 ahead, Section[] sections, Skeleton skeleton, Vec3[] rest, double scale)
    {
        (Root, this.across, this.ahead, along) = (chain[0], across, ahead, across.Cross(ahead));
        Rings = [.. Enumerable.Range(0, (sections.Length - 1) * RingsASection + 1).Select(step =>
        {
            var index = step / RingsASection;
            var section = Section.Between(At(index - 1), At(index), At(index + 1), At(index + 2), step % RingsASection / (double)RingsASection);
            var link = Math.Clamp((int)Math.Floor(section.Station), 0, chain.Length - 1);
            var (joint, share) = (chain[link], section.Station - link);
            var bone = skeleton.BoneOf(joint);
            var other = share < 0.5 ? Skeleton.ParentOf(joint) ?? joint : chain[Math.Min(link + 1, chain.Length - 1)];
            return new Ring(
                rest[(int)joint] + bone * share + ahead * (scale * (section.Front - section.Back) / 2),
                scale * Math.Max(1e-4, section.HalfWidth), scale * Math.Max(1e-4, (section.Front + section.Back) / 2),
                section.Station, joint, other, Root is Joint.LeftFoot or Joint.RightFoot && link == 0 && share < 0.5
                    ? 0
                    : Math.Clamp(0.5 - Math.Min(share, 1 - share) / (2 * BlendShare), 0, 1));
        })];

        Section At(int index) => sections[Math.Clamp(index, 0, sections.Length - 1)];
    }

    public Joint Root { get; }

    public Ring[] Rings { get; }

    /// <summary>Whether a rising angle runs anticlockwise as seen from the chain's end.</summary>
    public bool IsRightHanded => (Rings[^1].Centre - Rings[0].Centre).Dot(along) > 0;

    public Vec3 PointOn(Ring ring, double radians) =>
        ring.Centre + across * (ring.HalfWidth * Squared(Math.Cos(radians))) + ahead * (ring.HalfDepth * Squared(Math.Sin(radians)));

    public bool Holds(Vec3 point)
    {
        for (var index = 1; index < Rings.Length; index++)
        {
            var (from, to) = (Rings[index - 1], Rings[index]);
            if ((point - from.Centre).Dot(along) / (to.Centre - from.Centre).Dot(along) is >= 0 and <= 1 and var share)
            {
                var offset = point - Vec3.Lerp(from.Centre, to.Centre, share);
                return Math.Pow(Math.Abs(offset.Dot(across)) / double.Lerp(from.HalfWidth, to.HalfWidth, share), Squareness)
                    + Math.Pow(Math.Abs(offset.Dot(ahead)) / double.Lerp(from.HalfDepth, to.HalfDepth, share), Squareness) < 1;
            }
        }

        return false;
    }

    private static double Squared(double cosine) => Math.CopySign(Math.Pow(Math.Abs(cosine), 2 / Squareness), cosine);

    /// <param name="OtherShare">How much of its movement is the other joint's.</param>
    internal sealed record Ring(Vec3 Centre, double HalfWidth, double HalfDepth, double Station, Joint Joint, Joint Other, double OtherShare);
}
