using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Lifting;
using MocapWeb.Domain.Motions;

namespace MocapWeb.Domain.Registration;

/// <summary>Brings a tree's views onto one clock and into one world.</summary>
internal static class IncrementalRegistration
{
    /// <summary>On the root's clock, each as its pair left it, and so each in a world of its own.</summary>
    public static Dictionary<int, PlacedView> Timed(ViewGraph graph)
    {
        var views = new Dictionary<int, PlacedView> { [graph.Root] = new(graph.Performer, 0) };
        foreach (var (index, anchor, pair) in graph.Links)
        {
            views[index] = new(pair.Person, views[anchor].OffsetSeconds + pair.View.OffsetSeconds);
        }

        return views;
    }

    /// <summary>Starts from the pair that sees most depth and adds the other views one by one, adjusting all of them each time.</summary>
    public static Dictionary<int, PlacedView> SelfCalibrated(ViewGraph graph, BundleAdjustment adjustment)
    {
        var (timed, placed) = (Timed(graph), new OrderedDictionary<int, PlacedView>());
        var waiting = graph.Links.OrderByDescending(link => Math.Sin(link.Pair.ParallaxRadians) / (link.Pair.Miss + 1e-6)).ToList();
        while (waiting.Find(link => placed.Count == 0 ? link.Anchor == graph.Root : placed.ContainsKey(link.Anchor)) is { } next)
        {
            var (index, anchor, pair) = next;
            waiting.Remove(next);
            if (placed.Count == 0)
            {
                (placed[anchor], placed[index]) = (pair.Anchor, pair.View);
                continue;
            }

            // The pair's world has moved since, with its anchor.
            var turn = Facing(placed[anchor]).Inverse() * Facing(pair.Anchor) * Facing(pair.View).Inverse() * Facing(timed[index]);
            placed[index] = adjustment.Beside(placed[anchor], timed[index], turn);
            foreach (var (place, view) in adjustment.Refine([.. placed.Values]).Index())
            {
                placed.SetAt(place, view);
            }
        }

        return new(placed);
    }

    /// <summary>Refines each offset against all the other views, now that the cameras are known well.</summary>
    public static void Retime(Dictionary<int, PlacedView> views, ViewGraph graph, RegistrationOptions options)
    {
        foreach (var link in graph.Links.Where(link => link.Pair.Source != OffsetSource.Given && views.ContainsKey(link.Index)))
        {
            var (view, sigma) =
                (views[link.Index], link.Pair.Source == OffsetSource.Sound ? options.Sync.SoundSigmaSeconds : options.Sync.MotionSigmaSeconds / 2);
            var agreement = new TriangulationError(view, views.Values.Where(other => other != view), options);
            views[link.Index] = view with { OffsetSeconds = agreement.BestOffset(view.OffsetSeconds, sigma) };
        }
    }

    /// <summary>The world's up by the performer's bearing in every view.</summary>
    public static Vec3 Up(IEnumerable<PlacedView> views) =>
        views.Aggregate(Vec3.Zero, (sum, view) => sum + GravityEstimator.Up(view.Lifted.Poses, view.Lifted.Path.Cameras)).Normalised();

    private static Quat Facing(PlacedView view) => view.Lifted.Path.Cameras[0].CameraFromWorld.Rotation;
}
