using System.Drawing;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Vision.Imaging.Matching;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.BodyShape.Surfaces;

/// <summary>One view's video, wound forward to the take's frames as they are asked for.</summary>
internal sealed class ViewReader : IAsyncDisposable
{
    private const double MarginMetres = 0.3;

    private readonly Motion motion;
    private readonly MotionView view;
    private readonly IAsyncEnumerator<VideoFrame> frames;
    private VideoFrame? current;

    /// <param name="takeFrames">All that will be asked for: the video is decoded no finer than they need.</param>
    public ViewReader(
        Motion motion, MotionView view, VideoSource source, IEnumerable<int> takeFrames, SurfaceOptions options, CancellationToken cancellation)
    {
        (this.motion, this.view) = (motion, view);
        var scale = Math.Min(1, takeFrames.Max(PixelMetres) / (options.StepMetres * motion.HeightMetres / Anthropometry.TypicalHeightMetres));
        var size = source.SizeWithin((int)(scale * Math.Max(source.Width, source.Height)));
        frames = source.DecodeAsync(size, PixelLayout.Rgb, cancellation).GetAsyncEnumerator(cancellation);
    }

    /// <summary>Null where this view does not show the performer.</summary>
    public async Task<ViewPicture?> ReadAsync(int takeFrame, BoneCapsules capsules)
    {
        if (view.VideoFrame(takeFrame) is not { } wanted || !view.Track.ShowsPerson(takeFrame))
        {
            return null;
        }

        while ((current?.Index ?? -1) < wanted)
        {
            current?.Dispose();
            current = await frames.MoveNextAsync() ? frames.Current : null;
            if (current is null)
            {
                return null;
            }
        }

        var (camera, margin) = (view.Cameras[takeFrame], (float)(MarginMetres / PixelMetres(takeFrame)));
        var box = capsules.Joints.Select(camera.Project).Select(place => new RectangleF((float)place.X, (float)place.Y, 0, 0))
            .Aggregate(RectangleF.Union);
        var then = motion.Skeleton.Place(PoseAt(takeFrame, view.VideoTimes[wanted] + view.OffsetSeconds));
        Camera[] cameras =
            [.. then.Zip(capsules.WorldFromJoint, (seen, now) => camera with { CameraFromWorld = camera.CameraFromWorld * seen * now.Inverse() })];
        return new(Picture.Of(current!, RectangleF.Inflate(box, margin, margin)), cameras, PixelMetres(takeFrame) / current!.Scale.X);
    }

    public ValueTask DisposeAsync()
    {
        current?.Dispose();
        return frames.DisposeAsync();
    }

    /// <summary>The size of the source's pixels at the hips.</summary>
    private double PixelMetres(int frame) =>
        (motion.Poses[frame].HipsPosition - view.Cameras[frame].Position).Length / view.Cameras[frame].FocalPixels;

    private Pose PoseAt(int frame, double seconds)
    {
        var (times, other) = (motion.Times, Math.Clamp(frame + Math.Sign(seconds - motion.Times[frame]), 0, motion.Times.Count - 1));
        return Pose.Blend(motion.Poses[frame], motion.Poses[other], other == frame ? 0 : (seconds - times[frame]) / (times[other] - times[frame]));
    }
}
