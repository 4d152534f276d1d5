using System.Numerics;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Skeletons;
using static MocapWeb.Domain.Skeletons.Joint;

namespace MocapWeb.Scenes.Bodies;

/// <summary>A clothed person made of overlapping lofts, which owes nothing to the metaballs that are fitted to it.</summary>
public sealed class LoftedBody
{
    private const int Around = 24;

    private readonly Skeleton skeleton;
    private readonly Vec3[] rest;
    private readonly double scale;
    private readonly List<(Vec3 Position, Loft Loft, Loft.Ring Ring)> vertices = [];
    private readonly List<int> corners = [], outerCorners = [];

    public LoftedBody(Stoutness stoutness, Skeleton skeleton, double heightMetres)
    {
        (this.skeleton, scale) = (skeleton, heightMetres / Anthropometry.TypicalHeightMetres);
        rest = [.. skeleton.Place(new(Vec3.Zero, [.. Skeleton.Joints.Select(_ => Quat.Identity)])).Select(placed => placed.Translation)];
        Loft[] lofts =
        [
            Along(Hips, 6, Vec3.UnitX, Vec3.UnitZ, stoutness.Trunk),
            .. new[] { LeftArm, RightArm }.Select(arm => Along(arm, 3, Vec3.UnitY, Vec3.UnitZ, stoutness.Arm)),
            .. new[] { LeftUpLeg, RightUpLeg }.Select(leg => Along(leg, 2, Vec3.UnitX, Vec3.UnitZ, [.. stoutness.Leg.Select(WithinShin)])),
            .. new[] { LeftFoot, RightFoot }.Select(foot => Along(foot, 2, Vec3.UnitX, Vec3.UnitY, Stoutness.Foot)),
        ];
        foreach (var loft in lofts)
        {
            Add(loft, [.. lofts.Where(other => other != loft)]);
        }

        Loft Along(Joint root, int bones, Vec3 across, Vec3 ahead, Section[] sections) =>
            new([.. Enumerable.Range(0, bones).Select(link => root + link)], across, ahead, sections, skeleton, rest, scale);

        static Section WithinShin(Section section) => section with { Station = Math.Min(section.Station, 2.07) };
    }

    /// <summary>Whether its clothes are of one colour each, with no pattern to match.</summary>
    public bool IsBlank { get; init; }

    /// <summary>Three a triangle, anticlockwise from outside.</summary>
    internal IReadOnlyList<int> Corners => corners;

    /// <summary>The true surface in a pose, without the parts of one loft that lie within another.</summary>
    public Surface In(Pose pose)
    {
        var worldFromJoint = skeleton.Place(pose);
        return new([.. vertices.Select(vertex => Vec3.Lerp(
            worldFromJoint[(int)vertex.Ring.Joint] * (vertex.Position - rest[(int)vertex.Ring.Joint]),
            worldFromJoint[(int)vertex.Ring.Other] * (vertex.Position - rest[(int)vertex.Ring.Other]),
            vertex.Ring.OtherShare))], outerCorners);
    }

    /// <summary>Red, green and blue from 0 to 255, before lighting.</summary>
    internal Vector3 ColourAt(Spot spot)
    {
        var (a, b, c) = (vertices[spot.A], vertices[spot.B], vertices[spot.C]);
        var place = spot.Mix(a.Position, b.Position, c.Position);
        var station = a.Ring.Station + spot.ShareB * (b.Ring.Station - a.Ring.Station) + spot.ShareC * (c.Ring.Station - a.Ring.Station);
        return Clothes.ColourAt(a.Loft.Root, station, place / scale, (place - rest[(int)Head]) / scale, IsBlank);
    }

    private void Add(Loft loft, Loft[] others)
    {
        var first = vertices.Count;
        vertices.AddRange(loft.Rings.SelectMany(ring => Enumerable.Range(0, Around).Select(step =>
            (loft.PointOn(ring, (loft.IsRightHanded ? step : -step) * Math.Tau / Around), loft, ring))));
        for (var here = first + Around; here < vertices.Count; here++)
        {
            var next = here + ((here + 1) % Around == 0 ? 1 - Around : 1);
            foreach (var triangle in new int[][] { [here - Around, next - Around, next], [here - Around, next, here] })
            {
                corners.AddRange(triangle);
                var middle = (vertices[triangle[0]].Position + vertices[triangle[1]].Position + vertices[triangle[2]].Position) / 3;
                outerCorners.AddRange(others.Any(other => other.Holds(middle)) ? [] : triangle);
            }
        }
    }
}
