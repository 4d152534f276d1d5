using System.Numerics;
using MocapWeb.Vision.Networks.Runtime;
using MocapWeb.Vision.Tracking.Neural.Detection;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Tracking.Neural.Association;

/// <summary>Where a person is in one frame.</summary>
/// <param name="Pose">Null if they were not measured there, since someone else seemed to matter more.</param>
internal readonly record struct TrackletSample(Crop Crop, PoseDetection? Pose)
{
    /// <summary>Whatever was detected in the frame, be it by a single pass.</summary>
    public PoseDetection? Detected { get; init; }
}

/// <summary>One person, for as long as they were followed with no more than short losses.</summary>
internal sealed class Tracklet(TrackState start)
{
    private int count;

    public TrackState State { get; set; } = start;

    /// <summary>Whether the latest search found them.</summary>
    public bool IsTracked { get; set; } = true;

    /// <summary>When they were last searched for.</summary>
    public double SearchedSeconds { get; set; } = start.Seconds;

    /// <summary>By frame.</summary>
    public Dictionary<int, TrackletSample> Samples { get; } = [];

    /// <summary>The mean over the whole tracklet.</summary>
    public Appearance Appearance { get; private set; } = start.Appearance;

    /// <summary>How much of the video is about them: their size in every frame, counting less toward the picture's edges.</summary>
    public double Prominence { get; private set; }

    public void Add(VideoFrame frame, TrackletSample sample, Appearance appearance)
    {
        var picture = new Vector2(frame.Size.Width, frame.Size.Height) / frame.Scale;
        var offCentre = sample.Crop.Centre / picture - new Vector2(0.5f);

        // Half as much at the middle of an edge; and someone close to the lens counts only as filling the picture.
        Prominence += Math.Min(sample.Crop.Side, picture.Y) * Math.Pow(0.5, 4 * offCentre.LengthSquared());
        Appearance = Appearance.Toward(appearance, 1f / ++count);
        Samples[frame.Index] = sample;
    }
}
