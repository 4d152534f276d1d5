using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Lifting;
using MocapWeb.Domain.Signals;

namespace MocapWeb.Domain.Contacts;

/// <summary>How points move across the picture once the camera's own motion is undone, in metres at the body.</summary>
internal sealed class StabilisedVelocity(IReadOnlyList<double> times, LiftedPose?[] poses, Camera[] cameras, ContactOptions options)
{
    /// <summary>The log odds that a point stands still; 0 where it is unseen.</summary>
    /// <param name="seconds">The sigma of the window over which its speed is taken.</param>
    public double Stillness(int frame, Func<int, Vec3?> pixelAt, double seconds)
    {
        var torso = Speed(frame, other => poses[other]?.Framing is { } sight ? new(sight.X, sight.Y, 0) : null, seconds);
        var stillSpeed = options.StillMetresPerSecond + options.BlurShare * torso;
        return Math.Clamp(options.LogOddsAtRest * (1 - Speed(frame, pixelAt, seconds) / stillSpeed) ?? 0, options.LeastLogOdds, options.MostLogOdds);
    }

    /// <summary>The frames of a long contact in which the point moves too slowly to be caught from frame to frame, but steadily.</summary>
    public IEnumerable<int> Creeping((int First, int Last) run, Func<int, Vec3?> pixelAt) => times[run.Last] - times[run.First] < 5 * options.CreepSeconds
        ? []
        : Enumerable.Range(run.First, run.Last - run.First + 1)
            .Where(frame =>
                Speed(frame, other => other >= run.First && other <= run.Last ? pixelAt(other) : null, options.CreepSeconds) > options.CreepMetresPerSecond);

    /// <summary>How far a point gets from where it started.</summary>
    public double Travel((int First, int Last) run, Func<int, Vec3?> pixelAt)
    {
        int[] seen = [.. Enumerable.Range(run.First, run.Last - run.First + 1).Where(frame => poses[frame] is not null && pixelAt(frame) is not null)];
        Vec3 Place(int frame) => cameras[frame].PointAt(pixelAt(frame)!.Value.X, pixelAt(frame)!.Value.Y, Depth(seen[0]));
        return seen.Select(frame => (Place(frame) - Place(seen[0])).Length).DefaultIfEmpty().Max();
    }

    private double Depth(int frame) => cameras[frame].FocalPixels / poses[frame]!.Framing.PixelsPerMetre;

    private double? Speed(int frame, Func<int, Vec3?> pixelAt, double seconds) =>
        poses[frame] is not null && times.Trend(
            frame, seconds, other => pixelAt(other) is { } pixel ? cameras[other].PointAt(pixel.X, pixel.Y, Depth(frame)) : null) is var (place, velocity)
            ? velocity.Across((place - cameras[frame].Position).Normalised()).Length
            : null;
}
