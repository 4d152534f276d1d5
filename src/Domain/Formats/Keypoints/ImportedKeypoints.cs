using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Formats.Keypoints;

/// <summary>Everyone whom another tool found in a video, from which one person's track is made.</summary>
public sealed class ImportedKeypoints
{
    /// <summary>Decoders differ by this many frames at a video's end.</summary>
    private const int SpareFrames = 3;

    /// <summary>A few points lie past the picture's edge in any take; this share means that the size is wrong.</summary>
    private const double MostShareOutside = 0.3;

    /// <summary>A duplicate of someone may last this long beside them. Anyone of another size who is seen for less is a mistake.</summary>
    private const double BriefSeconds = 0.5;

    private const int MostBystanders = 3;

    private readonly Dictionary<long, List<Sighting[]>> frames;

    private ImportedKeypoints(Dictionary<long, List<Sighting[]>> frames) => this.frames = frames;

    /// <param name="path">A folder, a zip or a JSON file.</param>
    /// <exception cref="BadInputException">It does not hold one video's keypoints.</exception>
    public static ImportedKeypoints Read(string path, CancellationToken cancellation = default)
    {
        var frames = KeypointReader.Read(path, cancellation);
        var seen = Seen(frames.Values.SelectMany(people => people));
        return !seen.Any() ? throw new BadInputException("Nobody is in the keypoints.")
            : seen.All(point => Math.Max(
                point.X, point.Y) < 2) ? throw new BadInputException("The keypoints are not in pixels. Run OpenPose with --keypoint_scale 0.")
            : new(frames);
    }

    /// <summary>For keypoints without their video, whose size and rate the options must state.</summary>
    public Track ToTrack(FootageOptions footage)
    {
        if (footage is not { Width: { } width, Height: { } height, FramesPerSecond: { } rate })
        {
            throw new BadInputException("Keypoints without a video need the picture's size and the frame rate.");
        }

        // Numbers that begin further from 0 than they run on are a camera's own, or an excerpt's.
        var (least, most) = (frames.Keys.Min(), frames.Keys.Max());
        var origin = least > most - least ? least : 0;
        Limit.Frames.Check(most - origin + 1.0, "The keypoints' length");
        int[] kept = [.. Enumerable.Range(0, (int)(most - origin + 1)).Where(frame => !footage.StartsAfter(frame / rate) && !footage.EndsBefore(frame / rate))];
        Limit.Minutes.Check(kept.Length / rate / 60, "The keypoints' length");
        return kept.Length == 0
            ? throw footage.NoFrames((most - origin) / rate)
            : Fill(new Track(width, height, [.. kept.Select((_, frame) => frame / rate)]), origin + kept[0], footage);
    }

    /// <summary>Puts one person into the empty track of the video that the keypoints were found in.</summary>
    /// <param name="firstFrame">The number in the video of the track's first frame.</param>
    public Track Beside(Track empty, int firstFrame, FootageOptions footage) =>
        footage.EndSeconds is null && frames.Keys.Max() >= firstFrame + empty.FrameCount + SpareFrames
            ? throw new BadInputException(
                $"The keypoints run to frame {frames.Keys.Max()}, but the video has {firstFrame + empty.FrameCount} frames. They must be of the same video.")
            : Fill(empty, firstFrame, footage);

    private static IEnumerable<Sighting> Seen(IEnumerable<Sighting[]> people) => people.SelectMany(person => person).Where(point => point.Seen);

    private static KeypointTracklet Picked(List<KeypointTracklet> trails, Track track, PersonPick pick) =>
        Enumerable.Range(0, track.FrameCount)
            .Where(frame => pick.IsDueAt(track.Times[frame]))
            .TakeWhile((frame, index) => index == 0 || track.Times[frame] <= pick.Seconds + PersonPick.PatienceSeconds)
            .Select(frame => trails.Where(trail => trail.Steps.TryGetValue(frame, out var person) && pick.Miss(person) <= PersonPick.MostMiss)
                .MinBy(trail => pick.Miss(trail.Steps[frame])))
            .FirstOrDefault(trail => trail is not null)
        ?? throw pick.Missed();

    /// <summary>Whoever shares the picture with the performer is someone else; one who never does may be them, found again.</summary>
    private static Dictionary<int, Sighting[]> Follow(KeypointTracklet performer, List<KeypointTracklet> trails, double briefFrames)
    {
        var steps = new Dictionary<int, Sighting[]>(performer.Steps);
        foreach (var trail in trails.OrderByDescending(trail => trail.Prominence))
        {
            var isPlausible = trail.Steps.Count > briefFrames || trail.SizePixels / performer.SizePixels is > 0.6 and < 1.6;
            if (isPlausible && trail.Steps.Keys.Count(steps.ContainsKey) <= Math.Min(briefFrames, trail.Steps.Count / 4.0))
            {
                foreach (var (frame, person) in trail.Steps)
                {
                    steps.TryAdd(frame, person);
                }
            }
        }

        return steps;
    }

    private Track Fill(Track track, long firstFrame, FootageOptions footage)
    {
        var (width, height) = (footage.Width ?? track.Width, footage.Height ?? track.Height);
        var seen = Seen(frames.Values.SelectMany(people => people));
        if (seen.Average(point => IsInside(point) ? 0 : 1) > MostShareOutside)
        {
            var (x, y) = (seen.Max(point => point.X), seen.Max(point => point.Y));
            throw new BadInputException(FormattableString.Invariant(
                $"The keypoints do not fit a picture of {width}x{height}: they reach to x = {x:0} and y = {y:0}. State the size that they were found in."));
        }

        var trails = KeypointTracklet.Link(track, frame => frames.GetValueOrDefault(firstFrame + frame, []).Select(person => Array.ConvertAll(person, Scaled)));
        var performer = footage.Person is { } pick
            ? Picked(trails, track, pick)
            : trails.MaxBy(trail => trail.Prominence) ?? throw new BadInputException("Nobody is in the keypoints of the chosen frames.");
        var briefFrames = BriefSeconds * (track.FrameCount - 1) / Math.Max(track.Times[^1], 1e-6);
        var steps = Follow(performer, trails, briefFrames);
        foreach (var (frame, person) in steps)
        {
            person.CopyTo(track.Frame(frame));
        }

        track.Bystanders = [.. trails.Where(trail => trail.Steps.Count(step => steps.GetValueOrDefault(step.Key) != step.Value) > briefFrames)
            .OrderByDescending(trail => trail.Prominence).Take(MostBystanders).Select(trail => trail.ToTrack(track))];
        return track;

        bool IsInside(Sighting point) => point.X >= 0 && point.X < width && point.Y >= 0 && point.Y < height;

        Sighting Scaled(Sighting point) =>
            IsInside(point) ? point with { X = point.X * ((float)track.Width / width), Y = point.Y * ((float)track.Height / height) } : default;
    }
}
