using System.Numerics;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Vision.Propagation;

/// <summary>
/// Hands a joint back to the tracker. A match can slide along a plain limb and keep its quality, so a carry goes on only
/// while the tracker is wrong in about the way that the drag said: not once the two agree again, nor when they part much further.
/// </summary>
internal sealed class TerminationCriterion(Sighting atDrag, Vector2 drag, float pixelsPerMetre, PropagationOptions options)
{
    private readonly float? correction = Gap(atDrag, drag);
    private float disagreedSeconds;

    /// <param name="seconds">Away from the drag, rising from call to call.</param>
    public bool Allows(Sighting tracked, Vector2 carried, float seconds)
    {
        var gap = Gap(tracked, carried);
        disagreedSeconds = gap < options.AgreeingShare * (correction ?? 2 * options.SlackMetres * pixelsPerMetre) ? disagreedSeconds : seconds;
        return seconds - disagreedSeconds < options.AgreeingSeconds
            && !(gap > options.LongestShare * correction + options.SlackMetres * pixelsPerMetre);
    }

    private static float? Gap(Sighting sighting, Vector2 place) => sighting.Seen ? Vector2.Distance(new(sighting.X, sighting.Y), place) : null;
}
