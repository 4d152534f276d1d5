using System.Numerics;
using MocapWeb.Domain;
using MocapWeb.Vision.Networks.Runtime;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Tracking.Neural.Detection;

/// <summary>Looks closely for the person whom the user pointed at, who may be too small or one too many for the usual search.</summary>
internal sealed class PickSearch(PersonPick pick, PoseSearch poses)
{
    /// <summary>Of the picture's long side.</summary>
    private static readonly float[] RegionShares = [1, 0.5f, 0.25f, 0.125f];

    public bool IsDue(VideoFrame frame) => pick.IsDueAt(frame.Seconds);

    /// <summary>The body at the point, among those already followed and any others there; null if a later frame may yet show one.</summary>
    /// <exception cref="BadInputException">Nobody is there.</exception>
    public PoseDetection? Find(VideoFrame frame, IEnumerable<PoseDetection> followed)
    {
        var (point, longSide) = (new Vector2((float)pick.X, (float)pick.Y), Math.Max(frame.Size.Width / frame.Scale.X, frame.Size.Height / frame.Scale.Y));
        var others = RegionShares
            .SelectMany(share => poses.Detect(frame, new Crop(point, share * longSide)))
            .Where(detection => Vector2.Distance(detection.Crop.Centre, point) < detection.Crop.Side / 2)
            .Select(detection => poses.Confirm(frame, detection.Crop))
            .OfType<PoseDetection>();
        return followed.Concat(others).Where(pose => pick.Miss(pose.Points) <= PersonPick.MostMiss).MinBy(pose => pick.Miss(pose.Points))
            ?? (frame.Seconds < pick.Seconds + PersonPick.PatienceSeconds ? null : throw pick.Missed());
    }
}
