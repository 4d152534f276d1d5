using System.Numerics;
using MocapWeb.Domain.Geometry;

namespace MocapWeb.Vision.BodyShape.Surfaces;

/// <summary>
/// Spreads matches over the surface at one instant, the best first: each one gives its neighbours a start that needs no search.
/// Started from points that were followed here, it replaces those that were lost.
/// </summary>
internal sealed class RegionGrowing(PosedFrame posed, StereoMatcher stereo, SurfaceOptions options)
{
    private readonly double spacing = options.SpacingMetres * posed.Capsules.Scale;
    private readonly SpatialHash<Surfel> taken = new(0.75 * options.SpacingMetres * posed.Capsules.Scale);
    private readonly List<Surfel> found = [];

    /// <returns>The new surfels, and how many seeds were found.</returns>
    public (List<Surfel> Surfels, int Seeds) Grow(IReadOnlyList<Surfel> followed)
    {
        var covered = new SpatialHash<Surfel>(2 * spacing);
        foreach (var surfel in followed)
        {
            taken.Add(surfel.Position, surfel);
        }

        found.AddRange(Spread(followed));
        foreach (var surfel in followed.Concat(found))
        {
            covered.Add(surfel.Position, surfel);
        }

        Surfel[] seeds = [.. posed.Capsules.Seeds().Where(seed => !covered.Around(seed.Position).Any())
            .Select(seed => stereo.Guess(posed, seed.Position, seed.Normal) is { } guess ? stereo.Match(posed, guess, searches: true) : null)
            .OfType<Surfel>().OrderByDescending(seed => seed.Quality)];
        foreach (var seed in seeds.Where(IsFree))
        {
            taken.Add(seed.Position, seed);
            found.AddRange(Spread([seed]) is var grown && grown.Count + 1 >= options.LeastGrown ? [seed, .. grown] : []);
        }

        return (found, seeds.Length);
    }

    private bool IsFree(Surfel surfel) => IsFree(surfel.Position);

    private bool IsFree(Vec3 position) => !taken.Around(position).Any();

    private List<Surfel> Spread(IEnumerable<Surfel> starts)
    {
        var (frontier, grown) = (new PriorityQueue<Surfel, float>(starts.Select(surfel => (surfel, -surfel.Quality))), new List<Surfel>());
        while (frontier.TryDequeue(out var surfel, out _))
        {
            foreach (var direction in (ReadOnlySpan<Vec3>)[surfel.Along, -surfel.Along, surfel.Across, -surfel.Across])
            {
                var position = surfel.Position + direction.Normalised() * spacing;
                if (IsFree(position) && stereo.Guess(posed, position, surfel.Normal) is { } guess
                    && stereo.Match(posed, guess with { First = Inherit(surfel, guess.First), Second = Inherit(surfel, guess.Second) }) is { } next
                    && (next.Position - position).Length < 0.7 * spacing && next.Normal.Dot(surfel.Normal) > 0.6 && IsFree(next))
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
    private ImagePoint Inherit(Surfel parent, ImagePoint seen)
    {
        var known = parent.First.View == seen.View ? parent.First : parent.Second;
        var miss = known.View == seen.View ? known.Place - posed.Views[known.View]!.Project(parent.Bone, parent.Position) : Vector2.Zero;
        return seen with { Place = seen.Place + miss };
    }
}
