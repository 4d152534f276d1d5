using System.Numerics;
using MocapWeb.Domain;
using MocapWeb.Domain.Marking;
using MocapWeb.Vision.Imaging.Foreground;
using MocapWeb.Vision.Video;
using OpenCvSharp;

namespace MocapWeb.Vision.Tracking.Keyframes.Features;

/// <summary>From a video to a <see cref="ShapeFile"/>, in three passes: what the figure looks like, where it is, and its shape.</summary>
internal sealed class FeatureExtraction(VideoSource video, FeatureOptions options, Action<double> progress, CancellationToken cancellation)
{
    /// <summary>Blobs are looked for in a mask in which the figure is about this tall.</summary>
    private const int BlobPixels = 80;

    private const int PictureQuality = 85;

    public async Task WriteAsync(string path)
    {
        var model = await LearnAsync(options.LongSidePixels, share => progress(0.2 * share));
        var needed = Math.Min((int)(options.LongSidePixels * FigureWindow.FigureHeight / model.Height), options.LargestLongSidePixels);
        if (Math.Min(needed, Math.Max(video.Width, video.Height)) > 1.4 * options.LongSidePixels)
        {
            model = await LearnAsync(needed, _ => progress(0.2));
        }

        var places = await FollowAsync(model);
        var (edges, scale) =
            (new EdgeFinder(model.Colours, options), new Vector2((float)video.Width / model.Size.Width, (float)video.Height / model.Size.Height));
        using var file = new FeatureCacheWriter(path);
        await EachFrameAsync(model.Size, 0.45, 0.85, frame =>
        {
            if (places[frame.Index] is not var (blob, centre, height))
            {
                file.Add(frame.Seconds, default, [], []);
                return;
            }

            var side = Math.Max(8, (int)(height * FigureWindow.Side / FigureWindow.FigureHeight));
            var (square, whole) = (new Rect((int)(centre.X - side / 2f), (int)(centre.Y - side / 2f), side, side), new Rect(default, model.Size));
            var near = (BlobFinder.Around(blob, (int)(options.LimbMargin * height)) | Rect.Inflate(square, -side / 3, -side / 6)) & whole;
            using Mat rgb = model.Samples.ToMat(frame.Pixels), found = model.Mask(frame.Pixels.Array!, near, 1, isNear: true);
            using Mat picture = Cut(rgb, square, BorderTypes.Replicate), mask = Cut(found, square - near.Location, BorderTypes.Constant);
            file.Add(
                frame.Seconds,
                new(new Vector2(square.X, square.Y) * scale, scale * side / FigureWindow.Side),
                edges.Find(picture, mask),
                picture.ImEncode(".jpg", new ImageEncodingParam(ImwriteFlags.JpegQuality, PictureQuality)));
        });
        file.Finish(video.Footage, video.Width, video.Height, model.CameraIsStill, cancellation);
    }

    private async Task<ForegroundModel> LearnAsync(int longSidePixels, Action<double> report)
    {
        var (box, drawn) = (video.Footage.Box, default(DrawnBox));
        var samples = await FrameSamples.AtRandomAsync(video, video.SizeWithin(longSidePixels), frame =>
        {
            drawn ??= box is not null && box.IsDueAt(frame.Seconds) ? DrawnBox.On(frame, box) : null;
            report(video.ShareAt(frame.Seconds));
        }, cancellation);
        return box is not null && drawn is null ? throw box.Missed() : new(samples, drawn, options);
    }

    private async Task<(Blob, Vector2, float)?[]> FollowAsync(ForegroundModel model)
    {
        var (times, blobs, step) = (new List<double>(), new List<Blob[]>(), Math.Max(1, (int)(model.Height / BlobPixels)));
        await EachFrameAsync(model.Size, 0.2, 0.45, frame =>
        {
            using var mask = model.Mask(frame.Pixels.Array!, new(default, model.Size), step, isNear: false);
            times.Add(frame.Seconds);
            blobs.Add(BlobFinder.Find(mask, model.Height, step));
        });

        (int Frame, Blob Box)? pick = model.Drawn is var (boxed, _, box)
            ? (boxed, new(new(box.X + box.Width / 2f, box.Y + box.Height / 2f), box.Width * box.Height,
                new(box.Left, box.Top), new(box.Right, box.Bottom)))
            : null;
        var places = BlobPath.Find(times, blobs, model.Area, pick, options);
        return pick is var (picked, drawn) && !(places[picked] is var (found, _, _) && drawn.Holds(found.Centre)) ? throw video.Footage.Box!.Missed()
            : places.All(place => place is null)
                ? throw new BadInputException($"No figure stays in view for long enough to follow. {FigureBox.Advice}")
            : places;
    }

    private Task EachFrameAsync(Size size, double fromShare, double toShare, Action<VideoFrame> use) => video.EachFrameAsync(
        new(size.Width, size.Height), use + (frame => progress(double.Lerp(fromShare, toShare, video.ShareAt(frame.Seconds)))), cancellation);

    /// <summary>A square of a picture, which may reach past its border, at the window's size.</summary>
    private static Mat Cut(Mat picture, Rect square, BorderTypes border)
    {
        using Mat shift = Mat.FromArray(new double[,] { { 1, 0, -square.X }, { 0, 1, -square.Y } });
        using var part = picture.WarpAffine(shift, square.Size, InterpolationFlags.Nearest, border);
        return part.Resize(
            new(FigureWindow.Side, FigureWindow.Side),
            interpolation: square.Width > FigureWindow.Side ? InterpolationFlags.Area : InterpolationFlags.Linear);
    }
}
