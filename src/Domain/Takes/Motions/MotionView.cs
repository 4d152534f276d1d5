using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Motions;

/// <summary>One video of a take: what it shows at each of the take's frames, and its camera then.</summary>
/// <param name="OffsetSeconds">The take's time at this video's first frame.</param>
public sealed record MotionView(Track Track, IReadOnlyList<Camera> Cameras, Provenance FocalSource, double OffsetSeconds = 0)
{
    /// <summary>Its place among the take's videos, which annotations and routes go by. A motion leaves out a video that it could not use.</summary>
    public int Index { get; init; }

    /// <summary>Of the video's own frames, from its first.</summary>
    public IReadOnlyList<double> VideoTimes { get; init; } = Track.Times;

    public OffsetSource OffsetSource { get; init; }

    /// <summary>The video's frame that shows one of the take's. Null before its start and after its end.</summary>
    public int? VideoFrame(int takeFrame) => VideoTimes.FrameAt(Track.Times[takeFrame] - OffsetSeconds);

    /// <summary>The take's frame at one of the video's. Null outside the take.</summary>
    public int? TakeFrame(int videoFrame) => Track.Times.FrameAt(VideoTimes[videoFrame] + OffsetSeconds);

    /// <summary>Those of some annotations that fall within the take, in their order and with the take's frame numbers.</summary>
    internal static IEnumerable<Annotation> Retime(IEnumerable<Annotation> annotations, IEnumerable<MotionView> views) =>
        annotations.SelectMany(note => views.SelectMany(view => view.Retime([note])));

    /// <summary>Those of some annotations that were made in this view and fall within the take, with the take's frame numbers.</summary>
    internal Annotation[] Retime(IEnumerable<Annotation> annotations) =>
    [
        .. annotations
            .Where(note => note.View == Index && note.Last < VideoTimes.Count)
            .Where(note => Enumerable.Range(note.Frame, (note is Facing ? VideoTimes.Count : note.Last + 1) - note.Frame)
                .Any(frame => TakeFrame(frame) is not null))
            .Select(note => note.Retimed(frame => Track.Times.Nearest(VideoTimes[frame] + OffsetSeconds))),
    ];
}

/// <summary>What told a view's offset.</summary>
public enum OffsetSource
{
    /// <summary>The view is the take's clock.</summary>
    First,
    Given,
    Sound,
    Motion,
}
