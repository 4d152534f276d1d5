using System.Drawing;
using MocapWeb.Domain;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Silhouettes.Masks;

/// <summary>Follows a picked person back through the samples, so that the first frame starts on them.</summary>
internal static class PickedPlace
{
    /// <exception cref="BadInputException">Nothing moves at the point.</exception>
    public static Rectangle AtStart(PersonPick pick, VideoSource video, FrameSamples samples, Subtraction subtraction)
    {
        var (scale, reach) = ((double)samples.Size.Width / video.Width, subtraction.TypicalHeightPixels / 8 + 1);
        var point = Rectangle.Inflate(new((int)(pick.X * scale), (int)(pick.Y * scale), 1, 1), reach, reach);
        var frame = samples.Times.FindIndex(pick.IsDueAt) is >= 0 and var due ? due : throw pick.Missed();
        var picked = Math.Min((frame + samples.Stride / 2) / samples.Stride, samples.Pictures.Count - 1);
        using var silhouette = new Silhouette(samples.Size) { LastPlace = point };
        for (var index = picked; index >= 0; index--)
        {
            subtraction.Classify(samples.Pictures[index], silhouette.Labels);
            silhouette.KeepThePerformer(isNoisy: true);

            // The nearest sample of a long video is some frames away, and the person may have moved on.
            if (index == picked && samples.Stride <= 4 && !silhouette.Box.IntersectsWith(point))
            {
                throw pick.Missed();
            }
        }

        return silhouette.LastPlace;
    }
}
