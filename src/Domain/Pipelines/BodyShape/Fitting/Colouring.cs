using System.Numerics;
using MocapWeb.Domain.BodyShape.Meshes;
using MocapWeb.Domain.BodyShape.Metaballs;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.BodyShape.Fitting;

/// <summary>
/// A colour for each vertex: what the pictures agree on. Clothes are mostly symmetric and go all the way round, so what was seen
/// poorly or never borrows from its mirror image, then from the band around its limb or trunk, then from its neighbours.
/// </summary>
internal static class Colouring
{
    private const float MirroredShare = 0.3f;

    /// <summary>The weight, for each still, at which a vertex's own colour and its band's count alike.</summary>
    private const float BandWeight = 0.03f;

    /// <returns>None if nothing was seen.</returns>
    public static Vector3[] Of(Skin skin, IReadOnlyList<PosedSkin> posedSkins)
    {
        var (vertices, at) = (Enumerable.Range(0, skin.Positions.Length).ToArray(), skin.Positions);
        var samples = Array.ConvertAll(vertices, vertex => posedSkins.SelectMany(posed => ColourSample.Of(posed, vertex)).ToArray());
        var byCell = vertices.ToLookup(vertex => CellOf(at[vertex]));
        var own = Array.ConvertAll(vertices, vertex => ColourSample.Agreed([.. samples[vertex], .. Mirrored(at[vertex] with { X = -at[vertex].X })]));
        var bands = vertices.GroupBy(vertex => BandOf(skin, vertex)).Where(band => band.Key is not null)
            .ToDictionary(band => band.Key!.Value, band => ColourSample.Agreed([.. band.Select(vertex => own[vertex]).Where(seen => seen.Weight > 0)]));
        var colours = Array.ConvertAll(vertices, vertex =>
        {
            var band = BandOf(skin, vertex) is { } key ? bands[key] : default;
            var (ours, theirs) = (MathF.Pow(own[vertex].Weight, 2), band.Weight > 0 ? MathF.Pow(BandWeight * posedSkins.Count, 2) : 0);
            return band.Weight > 0 || own[vertex].Weight > BandWeight * posedSkins.Count
                ? Vector3.Lerp(band.Colour, own[vertex].Colour, ours / (ours + theirs))
                : (Vector3?)null;
        });
        return colours.Any(colour => colour is not null) ? Spread(skin, colours) : [];

        IEnumerable<ColourSample> Mirrored(Vector3 place) => byCell[CellOf(place)].OrderBy(other => Vector3.Distance(at[other], place)).Take(1)
            .SelectMany(other => samples[other]).Select(sample => sample with { Weight = sample.Weight * MirroredShare });

        static (int, int, int) CellOf(Vector3 place) => Vector3.Round(place / 0.03f) is var cell ? ((int)cell.X, (int)cell.Y, (int)cell.Z) : default;
    }

    /// <summary>The head has none, since the back of it is not like its face.</summary>
    private static (bool IsArm, int Along)? BandOf(Skin skin, int vertex)
    {
        var (joint, cells) = (skin.Bindings[vertex].Strongest, Vector3.Abs(skin.Positions[vertex]) / Skinning.FineCellMetres);
        var isArm = (joint.IsLeft() ? joint : joint.Opposite()) is >= Joint.LeftArm and <= Joint.LeftHand;
        return joint == Joint.Head ? null : (isArm, (int)(isArm ? cells.X : cells.Y));
    }

    /// <summary>Fills the gaps ring by ring from their edges, and blurs the whole slightly.</summary>
    private static Vector3[] Spread(Skin skin, Vector3?[] colours)
    {
        var neighbours = Skin.NeighboursOf(colours.Length, Enumerable.Range(0, skin.Corners.Length).Select(skin.EdgeAt));
        for (var unseen = Enumerable.Range(0, colours.Length).ToList(); unseen.RemoveAll(vertex => colours[vertex] is not null) > 0;)
        {
            unseen.ConvertAll(vertex => (vertex, colour: MeanAround(vertex))).ForEach(filled => colours[filled.vertex] = filled.colour);
        }

        return [.. colours.Select((colour, vertex) => (colour + MeanAround(vertex)) / 2 ?? default)];

        Vector3? MeanAround(int vertex)
        {
            var sum = neighbours[vertex].Aggregate(Vector4.Zero, (sum, next) => colours[next] is { } colour ? sum + new Vector4(colour, 1) : sum);
            return sum.W > 0 ? sum.AsVector3() / sum.W : null;
        }
    }
}
