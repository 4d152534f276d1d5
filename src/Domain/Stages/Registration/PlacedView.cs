using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Lifting;
using MocapWeb.Domain.Signals;

namespace MocapWeb.Domain.Registration;

/// <summary>A view, on its own frames, that has a place in the take's time and world.</summary>
/// <param name="OffsetSeconds">The take's time at its zero.</param>
internal sealed record PlacedView(LiftedView Lifted, double OffsetSeconds)
{
    public Vec3 Eye => Lifted.Path.Cameras[0].Position;

    public PlacedView In(Rigid newFromWorld) => this with { Lifted = Lifted.Through(camera => camera.In(newFromWorld)) };

    public PlacedView Scaled(double factor) => this with { Lifted = Lifted.Through(camera => camera.Scaled(factor)) };

    /// <summary>Where this view alone puts the hips, at an instant when it shows them.</summary>
    public Vec3 Hips(double instant)
    {
        var frame = Lifted.Track.Times.Nearest(instant - OffsetSeconds);
        return Lifted.Poses[frame]!.Framing.Hips(Lifted.Path.Cameras[frame]);
    }

    public LiftedView At(double[] instants) => Lifted.At(instants, OffsetSeconds);

    public bool ShowsPerson(double instant) => Lifted.Track.Times.FrameAt(instant - OffsetSeconds) is { } frame && Lifted.Poses[frame] is not null;

    /// <summary>Up to so many of the instants at which this view and another both show the performer, evenly spread.</summary>
    public double[] InstantsWith(IEnumerable<PlacedView> others, int most)
    {
        double[] all = [.. Lifted.Track.Times.Select(time => time + OffsetSeconds)
            .Where(instant => ShowsPerson(instant) && others.Any(other => other.ShowsPerson(instant)))];
        return all.Length <= most ? all : [.. Enumerable.Range(0, most).Select(index => all[(2 * index + 1) * (long)all.Length / (2 * most)])];
    }
}
