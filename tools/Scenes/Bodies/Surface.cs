using MocapWeb.Domain.Geometry;

namespace MocapWeb.Scenes.Bodies;

/// <summary>One point of a body's skin, whatever its pose: a triangle's vertices, and how near it is to the second and third.</summary>
public readonly record struct Spot(int A, int B, int C, float ShareB, float ShareC)
{
    internal Vec3 Mix(Vec3 a, Vec3 b, Vec3 c) => a + (b - a) * ShareB + (c - a) * ShareC;
}

/// <summary>Triangles in the world, to measure against.</summary>
/// <param name="Corners">Three a triangle.</param>
public sealed record Surface(IReadOnlyList<Vec3> Vertices, IReadOnlyList<int> Corners)
{
    private readonly (Vec3 A, Vec3 B, Vec3 C, double Reach)[] triangles =
    [
        .. Corners.Chunk(3).Select(corners => (A: Vertices[corners[0]], B: Vertices[corners[1]], C: Vertices[corners[2]]))
            .Select(each => (each.A, each.B, each.C, Math.Max((each.B - each.A).Length, (each.C - each.A).Length))),
    ];

    public Vec3 this[Spot spot] => spot.Mix(Vertices[spot.A], Vertices[spot.B], Vertices[spot.C]);

    /// <summary>The mean distance from each surface to the other, by area, averaged over both directions.</summary>
    public static double MeanGapMetres(Surface one, Surface other) =>
        (one.Samples(1500).Average(other.DistanceTo) + other.Samples(1500).Average(one.DistanceTo)) / 2;

    public double DistanceTo(Vec3 point)
    {
        var least = 1e3;
        foreach (var (a, b, c, reach) in triangles)
        {
            if ((point - a).Dot(point - a) < (least + reach) * (least + reach))
            {
                least = Math.Min(least, Distance(point, a, b, c));
            }
        }

        return least;
    }

    /// <summary>The middles of triangles, spread evenly by area.</summary>
    public IEnumerable<Vec3> Samples(int count)
    {
        var areas = Array.ConvertAll(triangles, each => (each.B - each.A).Cross(each.C - each.A).Length);
        var (step, owed) = (areas.Sum() / count, 0.0);
        foreach (var (triangle, area) in triangles.Zip(areas))
        {
            for (owed += area; owed >= step; owed -= step)
            {
                yield return (triangle.A + triangle.B + triangle.C) / 3;
            }
        }
    }

    private static double Distance(Vec3 point, Vec3 a, Vec3 b, Vec3 c)
    {
        var normal = (b - a).Cross(c - a).Normalised();
        return IsInside(a, b) && IsInside(b, c) && IsInside(c, a)
            ? Math.Abs((point - a).Dot(normal))
            : Math.Min(ToEdge(a, b), Math.Min(ToEdge(b, c), ToEdge(c, a)));

        bool IsInside(Vec3 from, Vec3 to) => (to - from).Cross(point - from).Dot(normal) > 0;

        double ToEdge(Vec3 from, Vec3 to) =>
            (point - Vec3.Lerp(from, to, Math.Clamp((point - from).Dot(to - from) / Math.Max(1e-18, (to - from).Dot(to - from)), 0, 1))).Length;
    }
}
