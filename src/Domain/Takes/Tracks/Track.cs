using System.Numerics;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Synchronisation;

namespace MocapWeb.Domain.Tracks;

/// <summary>One person's keypoints through one video: what every tracker yields.</summary>
/// <param name="width">Of the upright source video, in square pixels.</param>
/// <param name="height">Likewise.</param>
/// <param name="times">Seconds from the first displayed frame, strictly rising, one a frame.</param>
public sealed class Track(int width, int height, IReadOnlyList<double> times)
{
    private readonly Sighting[] sightings = new Sighting[times.Count * Keypoints.Count];

    public static IReadOnlyList<Keypoint> Keypoints { get; } = Enum.GetValues<Keypoint>();

    public int Width => width;
    public int Height => height;
    public IReadOnlyList<double> Times => times;
    public int FrameCount => times.Count;

    /// <summary>The 35 mm equivalent focal length that the file's metadata states.</summary>
    public double? FocalLengthMillimetres { get; init; }

    /// <summary>How the scenery moves, by frame: null for a frame in which none could be followed, or throughout if nobody looked.</summary>
    public IReadOnlyList<BackgroundMatch?>? Background { get; set; }

    /// <summary>Where a take has several views: the other people in the picture, each at only some of the frames.</summary>
    public IReadOnlyList<Track> Bystanders { get; set; } = [];

    /// <summary>Likewise, the video's sound if it has any.</summary>
    public Onsets? Sound { get; set; }

    /// <summary>An input hash: a digest of the annotations that the tracker went by, to tell when the track is out of date. Empty if there were none.</summary>
    public string Heeded { get; set; } = "";

    /// <summary>Set where the tracker cannot go on without the user: a sentence that says what it needs.</summary>
    public string? WaitsFor { get; set; }

    /// <summary>Sentences from the tracker, for the motion's warnings.</summary>
    public IReadOnlyList<string> Warnings { get; set; } = [];

    /// <summary>See <see cref="Refusal"/>.</summary>
    public bool IsRefusal => (width, height) == (1, 1);

    public ref Sighting this[int frame, Keypoint keypoint] => ref Frame(frame)[(int)keypoint];

    /// <summary>A tracking failure: it stands in for a view that could not be tracked, and carries the cause.</summary>
    public static Track Refusal(string cause, string heeded) => new(1, 1, [0]) { Heeded = heeded, Warnings = [cause] };

    /// <summary>The same point on the body's other side.</summary>
    internal static Keypoint Opposite(Keypoint keypoint) =>
        keypoint == Keypoint.Nose ? keypoint : keypoint + ((int)keypoint % 2 == 1 ? 1 : -1);

    /// <summary>One frame's sightings, by <see cref="Keypoint"/>.</summary>
    public Span<Sighting> Frame(int frame) => sightings.AsSpan(frame * Keypoints.Count, Keypoints.Count);

    internal bool ShowsPerson(int frame)
    {
        foreach (var sighting in Frame(frame))
        {
            if (sighting.Seen)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The same frames and all that is known of them, with nobody seen.</summary>
    internal Track WithoutSightings() => new(width, height, times)
    {
        FocalLengthMillimetres = FocalLengthMillimetres,
        Background = Background,
        Sound = Sound,
        Heeded = Heeded,
        Warnings = Warnings,
    };

    /// <summary>A copy of the keypoints, and nothing else.</summary>
    internal Track SightingsAlone()
    {
        var copy = new Track(width, height, times);
        sightings.CopyTo(copy.sightings, 0);
        return copy;
    }

    /// <summary>The diagonal of the box around a frame's keypoints, and at least 1.</summary>
    internal double ExtentPixels(int frame)
    {
        var (least, most) = (new Vector2(float.MaxValue), new Vector2(float.MinValue));
        foreach (var sighting in Frame(frame))
        {
            var point = new Vector2(sighting.X, sighting.Y);
            (least, most) = sighting.Seen ? (Vector2.Min(least, point), Vector2.Max(most, point)) : (least, most);
        }

        return Math.Max(1, (most - least).Length());
    }

    /// <summary>A copy of a run of frames, which keep their times.</summary>
    internal Track Part(int firstFrame, int count)
    {
        var part = new Track(width, height, times.Skip(firstFrame).Take(count).ToArray())
        {
            FocalLengthMillimetres = FocalLengthMillimetres,
            Background = Background?.Skip(firstFrame).Take(count).ToArray(),
        };
        sightings.AsSpan(firstFrame * Keypoints.Count, count * Keypoints.Count).CopyTo(part.sightings);
        return part;
    }

    /// <summary>The keypoints at other instants, interpolated between frames and over the briefest absences.</summary>
    /// <param name="offsetSeconds">The time, on the clock of the instants, at this track's zero.</param>
    internal Track At(IReadOnlyList<double> instants, double offsetSeconds = 0)
    {
        const double LongestGapSeconds = 0.15;
        var result = new Track(width, height, instants) { FocalLengthMillimetres = FocalLengthMillimetres };
        int[] seen = [.. Enumerable.Range(0, FrameCount).Where(ShowsPerson)];
        var seenTimes = Array.ConvertAll(seen, frame => times[frame]);
        for (var index = 0; index < instants.Count && seen.Length > 0; index++)
        {
            var instant = instants[index] - offsetSeconds;
            var (before, after) = (seen[seenTimes.Before(instant)], seen[Math.Min(seenTimes.Before(instant) + 1, seen.Length - 1)]);
            if (times[before] < instant && instant < times[after] && times[after] - times[before] <= LongestGapSeconds)
            {
                var share = (float)((instant - times[before]) / (times[after] - times[before]));
                foreach (var keypoint in Keypoints)
                {
                    result[index, keypoint] = Sighting.Between(this[before, keypoint], this[after, keypoint], share);
                }
            }
            else if (times.FrameAt(instant) is { } frame)
            {
                Frame(frame).CopyTo(result.Frame(index));
            }
        }

        return result;
    }
}
