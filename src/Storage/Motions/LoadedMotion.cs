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
        static IEnumerable<(int, string)> Tracks(Motion motion) => motion.Views.Select(view => (view.Index, view.Track.Heeded));
        var same = earlier?.Capture == solution.Capture && Tracks(earlier.Motion).SequenceEqual(Tracks(solution.Motion)) ? earlier : null;
        var likenesses = same?.Likenesses ?? PoseLikeness.Of(solution.Motion);
        (Capture, Revision, Motion, Draft, Likenesses) = (solution.Capture, solution.Revision, solution.Motion, solution.Motion, likenesses);
        Keyframes = same?.Keyframes ?? new(() => [.. Enum.GetValues<BodyHalf>().SelectMany(likenesses[0].Value.Suggest)]);
    }

    public int Revision { get; }

    public Motion Motion { get; }

    /// <summary>The motion under the local solves that this process has made since.</summary>
    public Motion Draft { get; internal set; }

    public IReadOnlyList<Lazy<PoseLikeness>> Likenesses { get; }

    public Lazy<IReadOnlyList<Keyframe>> Keyframes { get; }

    /// <summary>Of the drags that have been settled so far.</summary>
    public required Carries Carries { get; init; }

    internal int Capture { get; }
}
