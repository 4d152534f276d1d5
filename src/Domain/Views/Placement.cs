using MocapWeb.Domain.Calibration;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Ground;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Synchronisation;

namespace MocapWeb.Domain.Views;

/// <summary>Brings an ensemble's views onto one clock and into one world.</summary>
internal static class Placement
{
    /// <summary>On the root's clock, each as its pair left it, and so each in a world of its own.</summary>
    public static Dictionary<int, PlacedView> Timed(Ensemble ensemble)
    {
        var views = new Dictionary<int, PlacedView> { [ensemble.Root] = new(ensemble.Performer, 0) };
        foreach (var (index, anchor, pair) in ensemble.Members)
        {
            views[index] = new(pair.Person, views[anchor].OffsetSeconds + pair.View.OffsetSeconds);
        }

        return views;
    }

    /// <summary>Starts from the pair that sees most depth and adds the other views one by one, adjusting all of them each time.</summary>
    public static Dictionary<int, PlacedView> SelfCalibrated(Ensemble ensemble, Adjustment adjustment)
    {
        var (timed, placed) = (Timed(ensemble), new OrderedDictionary<int, PlacedView>());
        var waiting = ensemble.Members.OrderByDescending(member => Math.Sin(member.Pair.ParallaxRadians) / (member.Pair.Miss + 1e-6)).ToList();
        while (waiting.Find(member => placed.Count == 0 ? member.Anchor == ensemble.Root : placed.ContainsKey(member.Anchor)) is { } next)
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
            placed[index] = Adjustment.Beside(placed[anchor], timed[index], turn);
            foreach (var (place, view) in adjustment.Refine([.. placed.Values]).Index())
            {
                placed.SetAt(place, view);
            }
        }

        return new(placed);
    }

    /// <summary>Refines each offset against all the other views, now that the cameras are known well.</summary>
    public static void Retime(Dictionary<int, PlacedView> views, Ensemble ensemble)
    {
        foreach (var member in ensemble.Members.Where(member => member.Pair.Source != OffsetSource.Given && views.ContainsKey(member.Index)))
        {
            var (view, sigma) = (views[member.Index], member.Pair.Source == OffsetSource.Sound ? Pairing.SoundSigmaSeconds : Pairing.MotionSigmaSeconds / 2);
            views[member.Index] = view with { OffsetSeconds = new Agreement(view, views.Values.Where(other => other != view)).BestOffset(view.OffsetSeconds, sigma) };
        }
    }

    /// <summary>The world's up by the performer's bearing in every view.</summary>
    public static Vec3 Up(IEnumerable<PlacedView> views) =>
        views.Aggregate(Vec3.Zero, (sum, view) => sum + Upright.Estimate(view.Witness.Guesses, view.Witness.Path.Cameras)).Normalised();

    private static Quat Facing(PlacedView view) => view.Witness.Path.Cameras[0].CameraFromWorld.Rotation;
}
