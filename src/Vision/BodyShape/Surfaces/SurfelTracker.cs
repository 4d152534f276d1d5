using System.Numerics;
using MocapWeb.Domain.Geometry;
using MocapWeb.Vision.Imaging.Matching;

namespace MocapWeb.Vision.BodyShape.Surfaces;

/// <summary>
/// Follows the surface through a run of instants, as in section 2.4 of D'Apuzzo and others. A point is matched in time in each
/// of its views and then between them, and the two must agree. Its step must then pass two filters, or its trajectory ends.
/// </summary>
internal sealed class SurfelTracker(SurfaceOptions options)
{
    private const int SearchSteps = 2;

    private static readonly MatchPrior Prior = new(Shape: 0.05f, 2, 2);

    private readonly StereoMatcher stereo = new(options);
    private readonly Patch patch = new();
    private PosedFrame? latest;
    private Point[] points = [];
    private int seeds, earlierSeeds, matched;

    /// <summary>Moves on to an instant, which may be the first of a run, or null at a run's end.</summary>
    /// <param name="goesOn">Whether another follows it, without which a new point could never be checked.</param>
    /// <returns>The cloud of the instant before, which is only now complete.</returns>
    public SurfaceCloud? Advance(PosedFrame? next, bool goesOn)
    {
        Point[] followed = latest is null || next is null
            ? []
            : [.. Uniform([.. points.Select(point => Follow(point, latest, next)).OfType<Point>()], next)];
        var onward = followed.ToDictionary(point => point.Before!, point => point.Velocity);
        var cloud = latest is null ? null : new SurfaceCloud(
            latest.Frame,
            [.. points.Select(point => (point.Surfel, Velocity: point.Velocity ?? onward.GetValueOrDefault(point)))
                .Where(point => point.Velocity is not null)
                .Select(point => new SurfacePoint(point.Surfel.Position, point.Surfel.Normal, point.Surfel.Bone, point.Velocity!.Value))],
            seeds + earlierSeeds,
            matched);

        var (grown, found) = next is not null && goesOn
            ? new RegionGrowing(next, stereo, options).Grow([.. followed.Select(point => point.Surfel)])
            : ([], 0);
        (seeds, earlierSeeds, matched) =
            (found, next is null ? 0 : seeds, Math.Max(next is null ? 0 : points.Length, followed.Length + grown.Count));
        (latest, points) = (next, [.. followed.Select(point => new Point(point.Surfel, point.Velocity)), .. grown.Select(surfel => new Point(surfel))]);
        return cloud;
    }

    /// <summary>The second filter: neighbours move alike. The bones' own motion is taken out first, so that a joint is no edge.</summary>
    private IEnumerable<Point> Uniform(Point[] points, PosedFrame posed)
    {
        var nearby = new SpatialHash<Point>(2.2 * options.SpacingMetres * posed.Capsules.Scale);
        Array.ForEach(points, point => nearby.Add(point.Surfel.Position, point));
        return points.Where(point => nearby.Around(point.Surfel.Position).Where(other => other != point)
            .ToArray() is var near && near.Length >= options.LeastNeighbours
            && (near.Aggregate(Vec3.Zero, (sum, other) => sum + other.Slip) / near.Length - point.Slip).Length < options.StrayMetresPerSecond);
    }

    /// <summary>The prediction is the bone's motion, where the paper's is linear.</summary>
    private Point? Follow(Point point, PosedFrame from, PosedFrame to)
    {
        var (surfel, seconds) = (point.Surfel, to.Seconds - from.Seconds);
        var moved = surfel.MovedBy(to.Capsules.WorldFromJoint[(int)surfel.Bone] * from.Capsules.WorldFromJoint[(int)surfel.Bone].Inverse());
        if (Follow(surfel.First) is not { } first || Follow(surfel.Second) is not { } second
            || stereo.Match(to, moved with { First = first, Second = second }) is not { } found)
        {
            return null;
        }

        Matrix3x2.Invert(to.Views[second.View]!.ImageFromPatch(found, second.Place), out var stepsFromPlace);
        var velocity = (found.Position - surfel.Position) / seconds;
        return Vector2.Transform(found.Second.Place, stepsFromPlace).Length() < options.DisagreementSteps
            && velocity.Length < options.MostMetresPerSecond
            && (velocity - (point.Velocity ?? velocity)).Length < options.MostMetresPerSecondSquared * seconds
            ? new(found, velocity) { Before = point, Slip = (found.Position - moved.Position) / seconds }
            : null;

        ImagePoint? Follow(ImagePoint seen)
        {
            if ((from.Views[seen.View], to.Views[seen.View]) is not ({ } before, { } after))
            {
                return null;
            }

            var guess = after.ImageFromPatch(
                moved, seen.Place + after.Project(surfel.Bone, moved.Position) - before.Project(surfel.Bone, surfel.Position));
            patch.Cut(before.Picture, before.ImageFromPatch(surfel, seen.Place));
            var match = patch.Fit(after.Picture, patch.Search(after.Picture, guess, SearchSteps, SearchSteps), Prior);
            return stereo.IsGood(match) ? seen with { Place = match.Place } : null;
        }
    }

    /// <param name="velocity">Over the step that brought it here; null for a new point.</param>
    private sealed class Point(Surfel surfel, Vec3? velocity = null)
    {
        public Surfel Surfel => surfel;

        public Vec3? Velocity => velocity;

        public Point? Before { get; init; }

        /// <summary>Its velocity about its bone.</summary>
        public Vec3 Slip { get; init; }
    }
}
