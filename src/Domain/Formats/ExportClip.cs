using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Formats;

/// <summary>The frames of a motion that an export holds: cut to a range, resampled, and held in place, as its options ask.</summary>
internal sealed class ExportClip
{
    private readonly Motion whole;

    /// <summary>Each frame's time in the take.</summary>
    private readonly double[] instants;

    public ExportClip(Motion whole, ExportOptions options)
    {
        (this.whole, Options) = (whole, options);
        var (start, end) = (Math.Max(options.StartSeconds ?? 0, whole.Times[0]),
            Math.Min(options.EndSeconds ?? double.MaxValue, whole.Times[^1]) + FootageOptions.SlackSeconds);
        if (options.FramesPerSecond is { } rate)
        {
            var count = Math.Max(0, Math.Floor((end - start) * rate) + 1);
            Limit.Frames.Check(count, "The export's length");
            instants = [.. Enumerable.Range(0, (int)count).Select(frame => start + frame / rate)];
        }
        else
        {
            instants = [.. whole.Times.Where(time => time >= start - FootageOptions.SlackSeconds && time <= end)];
        }

        Times = instants.Length > 0
            ? Array.ConvertAll(instants, instant => instant - instants[0])
            : throw new BadInputException(
                FormattableString.Invariant($"No frame lies in the export's range. The take runs from 0 to {whole.Times[^1]:0.###} s."));
        Poses = [.. instants.Select(whole.PoseAt).Select(pose => pose with { HipsPosition = pose.HipsPosition - Travel(pose) })];
    }

    public Motion Whole => whole;

    public ExportOptions Options { get; }

    public Skeleton Skeleton => whole.Skeleton;

    /// <summary>From 0.</summary>
    public IReadOnlyList<double> Times { get; }

    public IReadOnlyList<Pose> Poses { get; }

    public IEnumerable<bool> Observed => instants.Select(instant => whole.Observed[whole.Times.Nearest(instant)]);

    /// <summary>Each frame has the nearest keypoints and camera of each view. A camera follows a performer who is held in place.</summary>
    public IEnumerable<MotionView> Views => Options is { FramesPerSecond: null, StartSeconds: null, EndSeconds: null, InPlace: false }
        ? whole.Views : whole.Views.Select(view =>
    {
        var frames = Array.ConvertAll(instants, view.Track.Times.Nearest);
        var track = new Track(view.Track.Width, view.Track.Height, Times);
        foreach (var (index, frame) in frames.Index())
        {
            view.Track.Frame(frame).CopyTo(track.Frame(index));
        }

        var cameras = frames.Zip(instants, (frame, instant) =>
            view.Cameras[frame] with { CameraFromWorld = view.Cameras[frame].CameraFromWorld * new Rigid(Quat.Identity, Travel(whole.PoseAt(instant))) });
        return view with { Track = track, Cameras = [.. cameras], OffsetSeconds = view.OffsetSeconds - instants[0] };
    });

    public FixedRateFrames AtFixedRate() => Options.FramesPerSecond is { } rate
        ? new(1 / rate, Poses.Count, Poses)
        : FixedRateFrames.Of(whole with { Times = Times, Poses = Poses });

    private Vec3 Travel(Pose pose) => Options.InPlace ? pose.HipsPosition with { Y = 0 } : Vec3.Zero;
}
