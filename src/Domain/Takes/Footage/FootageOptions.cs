using System.Text.Json.Serialization;

namespace MocapWeb.Domain;

/// <summary>Which frames of a recording to use, how they are timed, whom to follow and how. A change to any of it needs a new track.</summary>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
public sealed record FootageOptions
{
    /// <summary>Absorbs the rounding of timestamps, so that a frame that was named by its time counts as at that time.</summary>
    internal const double SlackSeconds = 0.0005;

    /// <summary>The first instant to keep, on the clock that a player shows for the file.</summary>
    public double? StartSeconds { get; init; }

    /// <summary>The last instant to keep, on the same clock.</summary>
    public double? EndSeconds { get; init; }

    /// <summary>The rate at which the frames were recorded. It replaces a video's timestamps, which for slow motion are stretched.</summary>
    public double? FramesPerSecond { get; init; }

    /// <summary>With <see cref="Height"/>, the size of the picture in which another tool found its keypoints.</summary>
    public int? Width { get; init; }

    public int? Height { get; init; }

    /// <summary>Null for the most prominent person.</summary>
    public PersonPick? Person { get; init; }

    public Tracker Tracker { get; init; }

    public Preset Preset { get; init; }

    /// <summary>For the keyframe tracker. Null for whatever moves.</summary>
    public FigureBox? Box { get; init; }

    /// <summary>Whether any option is a place in the first view, which then cannot be left out.</summary>
    [JsonIgnore]
    public bool NeedsFirstView => this != ForView(1);

    /// <summary>The range, the person and the box are places in the first view. The others are used whole, and follow it.</summary>
    public FootageOptions ForView(int view) => view == 0 ? this : this with { StartSeconds = null, EndSeconds = null, Person = null, Box = null };

    internal bool StartsAfter(double fileSeconds) => fileSeconds < StartSeconds - SlackSeconds;

    internal bool EndsBefore(double fileSeconds) => fileSeconds > EndSeconds + SlackSeconds;

    public bool KeepsTheFramesOf(FootageOptions other) => (StartSeconds ?? 0, EndSeconds) == (other.StartSeconds ?? 0, other.EndSeconds);

    /// <summary>Whether it keeps the same frames, and times them alike.</summary>
    internal bool HasTheFramesOf(FootageOptions other) => KeepsTheFramesOf(other) && FramesPerSecond == other.FramesPerSecond;

    /// <exception cref="BadInputException">The range is empty.</exception>
    public FootageOptions Checked() => EndSeconds <= (StartSeconds ?? 0) ? throw new BadInputException("The range's end must come after its start.") : this;

    internal BadInputException NoFrames(double lastFileSeconds) =>
        new(FormattableString.Invariant(
            $"No frame lies in the range that starts at {StartSeconds ?? 0:0.###} s; the last one read is at {lastFileSeconds:0.###} s."));
}
