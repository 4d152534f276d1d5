using System.Globalization;
using System.Numerics;
using System.Text.Json.Serialization;
using MocapWeb.Domain.Formats;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain;

/// <summary>A point on the person to follow.</summary>
/// <param name="X">Pixels from the left edge of the upright picture.</param>
/// <param name="Y">Pixels from its top edge.</param>
/// <param name="Seconds">The take's time, which is 0 at its first frame.</param>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
public sealed record PersonPick([property: JsonRequired] double X, [property: JsonRequired] double Y, double Seconds = 0)
{
    /// <summary>How long someone is looked for at the point, since a tracker may miss them in the very frame.</summary>
    internal const double PatienceSeconds = 0.5;

    /// <summary>The largest <see cref="Miss"/> that is still on a person.</summary>
    internal const double MostMiss = 0.25;

    /// <summary>Reads X,Y or X,Y,SECONDS. Blank text picks nobody.</summary>
    /// <param name="field">What the user called it, for the message.</param>
    public static PersonPick? Parse(string? text, string field) => string.IsNullOrWhiteSpace(text)
        ? null
        : text.Split(',').Select(part => double.TryParse(part, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : -1).ToArray() switch
        {
            [>= 0 and var x, >= 0 and var y] => new PersonPick(x, y).Checked(field),
            [>= 0 and var x, >= 0 and var y, >= 0 and var seconds] => new PersonPick(x, y, seconds).Checked(field),
            _ => throw new BadInputException($"{field} must be X,Y or X,Y,SECONDS: a point on the person in pixels, and a time, such as 640,360,2.5."),
        };

    public PersonPick Checked(string field)
    {
        Quantity.Pixel.Check(X, $"{field}'s x");
        Quantity.Pixel.Check(Y, $"{field}'s y");
        Quantity.Time.Check(Seconds, $"{field}'s time");
        return this;
    }

    internal bool IsDueAt(double seconds) => seconds >= Seconds - FootageOptions.SlackSeconds;

    /// <summary>From the point to a person's nearest keypoint or the middle of their torso, in diagonals of the box around them.</summary>
    /// <param name="person">By <see cref="Keypoint"/>.</param>
    internal double Miss(IReadOnlyList<Sighting> person)
    {
        var (seen, point) = (Seen(Track.Keypoints), new Vector2((float)X, (float)Y));
        var torso = Seen([Keypoint.LeftArm, Keypoint.RightArm, Keypoint.LeftUpLeg, Keypoint.RightUpLeg]);
        Vector2[] places = torso.Length == 0 ? seen : [.. seen, torso.Aggregate(Vector2.Add) / torso.Length];
        return seen.Length < 2
            ? double.PositiveInfinity
            : places.Min(place => Vector2.Distance(place, point)) / Vector2.Distance(seen.Aggregate(Vector2.Min), seen.Aggregate(Vector2.Max));

        Vector2[] Seen(IEnumerable<Keypoint> keypoints) =>
            [.. keypoints.Select(keypoint => person[(int)keypoint]).Where(sighting => sighting.Seen).Select(sighting => new Vector2(sighting.X, sighting.Y))];
    }

    internal BadInputException Missed() => new(FormattableString.Invariant(
        $"Nobody was found at the point {X:0},{Y:0} at {Seconds:0.###} s. Pick the person's body at a time when they are in plain view."));
}
