using System.Numerics;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Shapes.Fitting;

/// <summary>A colour for each vertex: what the pictures agree on, or for one never seen, that of the nearest seen one around the body.</summary>
internal static class Colouring
{
    /// <summary>The cosine of the most that skin may face away from a camera and still lend its colour.</summary>
    private const float LeastFacing = 0.3f;

    /// <summary>How near two colours must be to count as one.</summary>
    private const float Likeness = 0.2f;

    /// <summary>How much further a step along a bone counts than one around it. It carries hems and cuffs round to the unseen side.</summary>
    private const float AlongCost = 6;

    public static Vector3[] Of(Skin skin, IReadOnlyList<Sitting> sittings)
    {
        Vector3?[] colours = [.. Enumerable.Range(0, skin.Positions.Length).Select(vertex => Agreed([.. sittings.SelectMany(sitting => Looks(sitting, vertex))]))];
        return colours.Any(colour => colour is not null) ? Spread(skin, colours) : [];
    }

    private static IEnumerable<(Vector3 Colour, float Weight)> Looks(Sitting sitting, int vertex)
    {
        var place = sitting.Posed.Positions[vertex];
        for (var index = 0; index < sitting.Footprints.Length; index++)
        {
            var (still, footprint) = (sitting.Instant.Stills[index], sitting.Footprints[index]);
            var facing = Vector3.Dot(sitting.Normals[vertex], Vector3.Normalize(footprint.Eye - place));
            if (facing > LeastFacing && IsClear(footprint.OnMask(place)) && still.ColourAt(footprint.InPicture(place)) is { } colour)
            {
                yield return (colour, facing * facing * facing);
            }

            // With a margin, both from the background and from a limb in front.
            bool IsClear(Vector2 at) => IsOwn(at + new Vector2(1, 1)) && IsOwn(at + new Vector2(1, -1)) && IsOwn(at - new Vector2(1, 1)) && IsOwn(at - new Vector2(1, -1));

            bool IsOwn(Vector2 at) => still.Mask.At(at) > 0.6f && !footprint.Hides(at, place, marginMetres: 0.05f);
        }
    }

    /// <summary>The mean of the looks that are like the one which most others support.</summary>
    private static Vector3? Agreed((Vector3 Colour, float Weight)[] looks)
    {
        var best = Vector4.Zero;
        foreach (var (colour, _) in looks)
        {
            var support = Vector4.Zero;
            foreach (var other in looks)
            {
                support += new Vector4(other.Colour, 1) * other.Weight * MathF.Max(0, 1 - Vector3.DistanceSquared(colour, other.Colour) / (Likeness * Likeness));
            }

            best = support.W > best.W ? support : best;
        }

        return best.W > 0 ? best.AsVector3() / best.W : null;
    }

    /// <summary>Dijkstra's search outward from the seen vertices, then a blur of what it filled.</summary>
    private static Vector3[] Spread(Skin skin, Vector3?[] seen)
    {
        var neighbours = Skin.NeighboursOf(seen.Length, Enumerable.Range(0, skin.Corners.Length).Select(skin.EdgeAt));
        var (colours, distances) = (Array.ConvertAll(seen, colour => colour ?? default), Array.ConvertAll(seen, colour => colour is null ? float.MaxValue : 0));
        var front = new PriorityQueue<int, float>(Enumerable.Range(0, seen.Length).Where(vertex => seen[vertex] is not null).Select(vertex => (vertex, 0f)));
        while (front.TryDequeue(out var vertex, out var distance))
        {
            foreach (var next in neighbours[vertex])
            {
                if (distance + Cost(vertex, next) is var further && further < distances[next])
                {
                    (distances[next], colours[next]) = (further, colours[vertex]);
                    front.Enqueue(next, further);
                }
            }
        }

        for (var pass = 0; pass < 12; pass++)
        {
            foreach (var vertex in Enumerable.Range(0, seen.Length).Where(vertex => seen[vertex] is null))
            {
                var sum = neighbours[vertex].Aggregate(Vector4.Zero, (sum, next) => sum + new Vector4(colours[next], 1) / (0.005f + Cost(vertex, next)));
                colours[vertex] = sum.AsVector3() / sum.W;
            }
        }

        return colours;

        float Cost(int from, int to) => ((skin.Positions[to] - skin.Positions[from])
            * (skin.Bindings[from].Strongest is >= Joint.LeftShoulder and <= Joint.RightHand ? new Vector3(AlongCost, 1, 1) : new(1, AlongCost, 1))).Length();
    }
}
