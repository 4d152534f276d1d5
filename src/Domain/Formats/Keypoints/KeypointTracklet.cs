using System.Numerics;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Formats.Keypoints;

/// <summary>One person in another tool's keypoints, for as long as they could be told from frame to frame by place and pose.</summary>
internal sealed class KeypointTracklet
{
    private const double GiveUpSeconds = 1.5, VelocityMemorySeconds = 0.15, MomentumSeconds = 0.5;

    // How far a person's points may lie from where they were expected, in the diagonals of their box.
    private const double Reach = 0.3, ReachASecond = 1.5;

    /// <summary>Someone lost might be anywhere near, so a fit to them counts for less than one to someone just seen.</summary>
    private const double LostMisfitASecond = 0.2;

    /// <summary>Bounds the work in a crowd, whose smallest figures are left out.</summary>
    private const int MostPeople = 32;

    private Sighting[] last = [];
    private double lastSeconds;
    private Vector2 velocity;

    /// <summary>By frame.</summary>
    public Dictionary<int, Sighting[]> Steps { get; } = [];

    /// <summary>Their size in every frame, counting half as much at the middle of the picture's edge.</summary>
    public double Prominence { get; private set; }

    public double SizePixels { get; private set; }

    /// <param name="peopleIn">Everyone in a frame, in any order.</param>
    public static List<KeypointTracklet> Link(Track picture, Func<int, IEnumerable<Sighting[]>> peopleIn)
    {
        var (trails, followed) = (new List<KeypointTracklet>(), new List<KeypointTracklet>());
        foreach (var (frame, seconds) in picture.Times.Index())
        {
            var people = peopleIn(frame).Where(person => Box(person).Diagonal > 0).OrderByDescending(person => Box(person).Diagonal).Take(MostPeople).ToList();
            followed = [.. followed.Where(trail => seconds - trail.lastSeconds <= GiveUpSeconds)
                .OrderByDescending(trail => trail.lastSeconds).Take(2 * MostPeople)];
            var pairs = followed.SelectMany(trail => people.Select(person => (Trail: trail, Person: person, Misfit: trail.Misfit(person, seconds))));
            foreach (var (trail, person, _) in pairs.Where(pair => double.IsFinite(pair.Misfit)).OrderBy(pair => pair.Misfit).ToArray())
            {
                if (!trail.Steps.ContainsKey(frame) && people.Remove(person))
                {
                    trail.Add(picture, frame, person);
                }
            }

            foreach (var newcomer in people)
            {
                trails.Add(new());
                followed.Add(trails[^1]);
                trails[^1].Add(picture, frame, newcomer);
            }
        }

        return trails;
    }

    /// <summary>Of only the frames in which they are seen.</summary>
    public Track ToTrack(Track picture)
    {
        var track = new Track(picture.Width, picture.Height, [.. Steps.Keys.Order().Select(frame => picture.Times[frame])]);
        foreach (var (index, frame) in Steps.Keys.Order().Index())
        {
            Steps[frame].CopyTo(track.Frame(index));
        }

        return track;
    }

    private static (Vector2 Centre, float Diagonal) Box(Sighting[] person)
    {
        var seen = person.Where(point => point.Seen).Select(Place).DefaultIfEmpty().ToArray();
        var (least, most) = (seen.Aggregate(Vector2.Min), seen.Aggregate(Vector2.Max));
        return ((least + most) / 2, Vector2.Distance(least, most));
    }

    private static Vector2 Place(Sighting point) => new(point.X, point.Y);

    /// <summary>How each point that was seen both times has moved.</summary>
    private Vector2[] Moves(Sighting[] person) =>
        [.. last.Zip(person).Where(pair => pair.First.Seen && pair.Second.Seen).Select(pair => Place(pair.Second) - Place(pair.First))];

    /// <summary>Infinite for someone who cannot be this person.</summary>
    private double Misfit(Sighting[] person, double seconds)
    {
        var elapsed = seconds - lastSeconds;
        var expected = velocity * (float)(elapsed / (1 + elapsed / MomentumSeconds));
        var distance = Moves(person).Select(move => Vector2.Distance(move, expected))
            .DefaultIfEmpty(float.PositiveInfinity).Average() / Math.Max(SizePixels, Box(last).Diagonal);
        return distance <= Reach + ReachASecond * Math.Min(elapsed, MomentumSeconds) ? distance + LostMisfitASecond * elapsed : double.PositiveInfinity;
    }

    private void Add(Track picture, int frame, Sighting[] person)
    {
        var (seconds, (centre, diagonal)) = (picture.Times[frame], Box(person));
        if (Moves(person) is [_, ..] and var moves)
        {
            var elapsed = (float)(seconds - lastSeconds);
            velocity = Vector2.Lerp(velocity, moves.Aggregate(Vector2.Add) / moves.Length / elapsed, (float)(1 - Math.Exp(-elapsed / VelocityMemorySeconds)));
        }

        (Steps[frame], last, lastSeconds) = (person, person, seconds);
        SizePixels += (diagonal - SizePixels) / Steps.Count;
        Prominence += diagonal * Math.Pow(0.5, 4 * (centre / new Vector2(picture.Width, picture.Height) - new Vector2(0.5f)).LengthSquared());
    }
}
