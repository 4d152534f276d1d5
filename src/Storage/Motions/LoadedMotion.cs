using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Keyframes;
using MocapWeb.Domain.Motions;

namespace MocapWeb.Storage.Motions;

/// <summary>A solution in memory, with what is costly to work out from its track.</summary>
public sealed class LoadedMotion
{
    /// <param name="earlier">Hands on what it worked out, if it is of the same capture and track.</param>
    internal LoadedMotion(Solution solution, LoadedMotion? earlier)
    {
        var track = solution.Motion.Views[0].Track;
        var same = earlier?.Capture == solution.Capture && earlier.Motion.Views[0].Track.Heeded == track.Heeded ? earlier : null;
        var likeness = same?.Likeness ?? new(() => new PoseLikeness(track));
        (Capture, Revision, Motion, Draft, Likeness) = (solution.Capture, solution.Revision, solution.Motion, solution.Motion, likeness);
        Keyframes = same?.Keyframes ?? new(() => [.. Enum.GetValues<BodyHalf>().SelectMany(likeness.Value.Suggest)]);
    }

    public int Revision { get; }

    public Motion Motion { get; }

    /// <summary>The motion under the quick answers that this process has given since.</summary>
    public Motion Draft { get; internal set; }

    public Lazy<PoseLikeness> Likeness { get; }

    public Lazy<IReadOnlyList<Keyframe>> Keyframes { get; }

    /// <summary>Of the drags that have been settled so far.</summary>
    public required Carries Carries { get; init; }

    internal int Capture { get; }
}
