using System.Numerics;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.ExemplarTracking;
using static System.FormattableString;

namespace MocapWeb.Domain.Marking;

/// <summary>One view's exemplars, the frames in which a person has marked joints: whether they are enough, and what they suggest for the rest.</summary>
public sealed class MarkedFrames
{
    /// <summary>A frame with fewer marks is a correction, and does not count toward those needed.</summary>
    private const int LeastJoints = 8;

    private const int MostNeeded = 6;

    private readonly ShapeFile shapes;
    private readonly EdgeMatcher matcher = new();

    /// <summary>In the picture's pixels, by frame and by <see cref="Stick.Joints"/>.</summary>
    private readonly SortedDictionary<int, Vector2?[]> marks = [];

    /// <param name="annotations">Of this view. A mark on a frame in which the figure was not found is left to the solver.</param>
    public MarkedFrames(ShapeFile shapes, IEnumerable<Annotation> annotations)
    {
        this.shapes = shapes;
        foreach (var drag in annotations.Where(IsMark).Cast<JointDrag>().Where(drag => shapes.Windows.ElementAtOrDefault(drag.Frame).ShowsFigure))
        {
            marks.TryAdd(drag.Frame, new Vector2?[Stick.Joints.Count]);
            marks[drag.Frame][Stick.Joints.ToList().IndexOf(drag.Joint)] = new((float)drag.X, (float)drag.Y);
        }

        int[] whole = [.. marks.Keys.Where(frame => CountOn(frame) == Stick.Joints.Count)];
        Keys = [.. whole.Select(frame => Complete(frame, []))];
        Keys = Keys.Count == 0 ? [] : [.. marks.Keys.Select(frame => Complete(frame, Keys))];
    }

    /// <summary>Every frame with a mark, its other joints carried from the frames that have them all. Empty while none has.</summary>
    internal IReadOnlyList<EdgeTemplate> Keys { get; }

    /// <summary>Whether the guesses come from marked frames.</summary>
    public bool CanCarry => Keys.Count > 0;

    /// <summary>So many give a rough motion, which more will improve. Any frames will do, though the suggested ones do best.</summary>
    public int NeededCount => Math.Min((shapes.Summary.Suggested.Length + 1) / 2, MostNeeded);

    /// <summary>A sentence that says what is still to be marked; null if there is enough to carry.</summary>
    public string? Need => (Count: marks.Keys.Count(frame => CountOn(frame) >= LeastJoints), Keys.Count) switch
    {
        _ when marks.Count == 0 => $"The keyframe tracker is waiting for marks. Mark {ToMark}",
        (_, 0) when marks.Keys.MaxBy(CountOn) is var best => Invariant(
            $"Too few joints are marked: one frame must have all {Stick.Joints.Count}, ")
            + Invariant($"and frame {best} lacks {string.Join(", ", MissingOn(best))}. ")
            + $"Put a hidden joint where it would be. Mark {ToMark}",
        var (count, _) when count < NeededCount => Invariant(
            $"Too few frames are marked: at least {NeededCount} must have {LeastJoints} joints or more, ")
            + Invariant($"and {count} {(count == 1 ? "has" : "have")}. Mark {ToMark}"),
        _ => null,
    };

    /// <summary>A sentence for a motion that was made from fewer frames than were suggested; otherwise null.</summary>
    internal string? Shortfall => marks.Keys.Count(frame => CountOn(frame) >= LeastJoints) < shapes.Summary.Suggested.Length
        ? $"Not every suggested frame is marked, so some poses are rough. Mark {ToMark}"
        : null;

    private string ToMark =>
        shapes.Summary.Suggested.Select(key => key.Frame)
        .Where(frame => CountOn(frame) < (Keys.Count == 0 ? Stick.Joints.Count : LeastJoints)).ToArray() is var frames
        ? Invariant($"frame{(frames.Length == 1 ? "" : "s")} {string.Join(", ", frames)} with the joints {string.Join(", ", Stick.Joints)}.")
        : "";

    internal static bool IsMark(Annotation annotation) => annotation is JointDrag drag && Stick.Joints.Contains(drag.Joint);

    /// <summary>The best guess so far at each of <see cref="Stick.Joints"/>, in the picture's pixels, for a frame that shows the figure.</summary>
    public Vector2[] Guess(int frame) =>
        [.. (Keys.FirstOrDefault(key => key.Frame == frame) ?? Complete(frame, Keys)).Pose.Select(shapes.Windows[frame].ToPicture)];

    private int CountOn(int frame) => Stick.Joints.Count - MissingOn(frame).Count();

    private IEnumerable<Skeletons.Joint> MissingOn(int frame) => Stick.Joints.Where((_, joint) => marks.GetValueOrDefault(frame)?[joint] is null);

    private EdgeTemplate Complete(int frame, IReadOnlyList<EdgeTemplate> others)
    {
        const int Tries = 3;
        var (shape, window) = (shapes.ShapeAt(frame), shapes.Windows[frame]);
        Vector2?[] own = [.. Stick.Joints
            .Select((_, joint) => marks.GetValueOrDefault(frame)?[joint] is { } mark ? window.ToWindow(mark) : default(Vector2?))];
        TransferredPose? best = null;
        if (others.Count > 0 && own.Contains(null))
        {
            matcher.Show(shape);
            var ranks = matcher.Rank(others);
            best = ranks[0].Zip(ranks[1]).Take(Tries).Select(pair => matcher.Fit([pair.First, pair.Second], null, own))
                .MinBy(pose => pose.Mismatch.X + pose.Mismatch.Y);
        }

        // An unmarked joint keeps its place beside the joint above it.
        var (guess, pose) = (best?.Pose ?? Stick.Standing, new Vector2[own.Length]);
        for (var joint = 0; joint < pose.Length; joint++)
        {
            pose[joint] = own[joint]
                ?? guess[joint] + (Stick.Bearing(joint) is { IsLimb: true, Start: var above } ? pose[above] - guess[above] : default);
        }

        return new(frame, shape, pose);
    }
}
