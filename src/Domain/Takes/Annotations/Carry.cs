using System.Numerics;

namespace MocapWeb.Domain.Annotations;

/// <summary>One sample of a propagated correction, in pixels.</summary>
/// <param name="Seconds">From the drag; negative before it.</param>
public readonly record struct CarriedPlace(float Seconds, float X, float Y);

/// <summary>A propagated correction: where template matching found a dragged joint in the frames around the drag, its own among them.</summary>
/// <param name="FirstFrame">Of the drag's own video.</param>
public sealed record Carry(int FirstFrame, IReadOnlyList<CarriedPlace> Places)
{
    private const double SlackSeconds = 0.001;

    public int LastFrame => FirstFrame + Places.Count - 1;

    /// <summary>The part that counts: it stops short of the next drag of the same joint on either side.</summary>
    public Carry Between(JointDrag drag, IEnumerable<Annotation> annotations)
    {
        int[] others = [.. annotations.OfType<JointDrag>().Where(other => (other.View, other.Joint) == (drag.View, drag.Joint))
            .Select(other => other.Frame)];
        var first = others.Where(frame => frame < drag.Frame).Append(FirstFrame - 1).Max() + 1;
        var last = others.Where(frame => frame > drag.Frame).Append(LastFrame + 1).Min() - 1;
        return new(first, [.. Places.Skip(first - FirstFrame).Take(last - first + 1)]);
    }

    /// <summary>By time and not by frame, as the take's frames may be another video's. Null beyond its ends.</summary>
    internal Vector2? At(double seconds)
    {
        if (seconds < Places[0].Seconds - SlackSeconds || seconds > Places[^1].Seconds + SlackSeconds)
        {
            return null;
        }

        var next = Math.Min(Places.Count(place => place.Seconds < seconds), Places.Count - 1);
        var (from, to) = (Places[Math.Max(next - 1, 0)], Places[next]);
        return Vector2.Lerp(new(from.X, from.Y), new(to.X, to.Y), next == 0 ? 0 : (float)(seconds - from.Seconds) / (to.Seconds - from.Seconds));
    }
}
