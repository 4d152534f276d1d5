using System.Numerics;
using MocapWeb.Domain.Geometry;

namespace MocapWeb.Vision.Matching.Surfaces;

/// <summary>
/// Spreads matches over the surface at one instant, the best first: each one gives its neighbours a start that needs no search.
/// Started from points that were followed here, it replaces those that were lost.
/// </summary>
internal sealed class RegionGrowing(Instant instant, Stereo stereo)
{
    /// <summary>Between points, at a height of 1.7 m.</summary>
    public const double SpacingMetres = 0.025;

    /// <summary>A seed that is a chance likeness does not grow this far.</summary>
    private const int LeastGrown = 5;

    private readonly double spacing = SpacingMetres * instant.Capsules.Scale;
    private readonly SpatialHash<Facet> taken = new(0.75 * SpacingMetres * instant.Capsules.Scale);
    private readonly List<Facet> found = [];

    /// <returns>The new facets, and how many seeds were found.</returns>
    public (List<Facet> Facets, int Seeds) Grow(IReadOnlyList<Facet> followed)
    {
        var covered = new SpatialHash<Facet>(2 * spacing);
        foreach (var facet in followed)
        {
            taken.Add(facet.Position, facet);
        }

        found.AddRange(Spread(followed));
        foreach (var facet in followed.Concat(found))
        {
            covered.Add(facet.Position, facet);
        }

        Facet[] seeds = [.. instant.Capsules.Seeds().Where(seed => !covered.Around(seed.Position).Any())
            .Select(seed => Stereo.Guess(instant, seed.Position, seed.Normal) is { } guess ? stereo.Match(instant, guess, searches: true) : null)
            .OfType<Facet>().OrderByDescending(seed => seed.Quality)];
        foreach (var seed in seeds.Where(IsFree))
        {
            taken.Add(seed.Position, seed);
            found.AddRange(Spread([seed]) is var grown && grown.Count + 1 >= LeastGrown ? [seed, .. grown] : []);
        }

        return (found, seeds.Length);
    }

    private bool IsFree(Facet facet) => IsFree(facet.Position);

    private bool IsFree(Vec3 position) => !taken.Around(position).Any();

    private List<Facet> Spread(IEnumerable<Facet> starts)
    {
        var (frontier, grown) = (new PriorityQueue<Facet, float>(starts.Select(facet => (facet, -facet.Quality))), new List<Facet>());
        while (frontier.TryDequeue(out var facet, out _))
        {
            foreach (var direction in (ReadOnlySpan<Vec3>)[facet.Along, -facet.Along, facet.Across, -facet.Across])
            {
                var position = facet.Position + direction.Normalised() * spacing;
                if (IsFree(position) && Stereo.Guess(instant, position, facet.Normal) is { } guess
                    && stereo.Match(instant, guess with { First = Inherit(facet, guess.First), Second = Inherit(facet, guess.Second) }) is { } next
                    && (next.Position - position).Length < 0.7 * spacing && next.Normal.Dot(facet.Normal) > 0.6 && IsFree(next))
                {
                    taken.Add(next.Position, next);
                    grown.Add(next);
                    frontier.Enqueue(next, -next.Quality);
                }
            }
        }

        return grown;
    }

    /// <summary>What the calibration misses by at one point, it misses by at the next.</summary>
    private ImagePoint Inherit(Facet parent, ImagePoint seen)
    {
        var known = parent.First.View == seen.View ? parent.First : parent.Second;
        var miss = known.View == seen.View ? known.Place - instant.Views[known.View]!.Project(parent.Bone, parent.Position) : Vector2.Zero;
        return seen with { Place = seen.Place + miss };
    }
}
