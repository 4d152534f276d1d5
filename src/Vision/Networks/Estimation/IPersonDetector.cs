using System.Numerics;
using MocapWeb.Vision.Networks.Runtime;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Networks.Estimation;

/// <summary>Finds people who are not yet tracked, for any pose estimator to start from.</summary>
internal interface IPersonDetector : IDisposable
{
    /// <summary>In pixels. A smaller region shows it no more.</summary>
    int InputSide { get; }

    /// <summary>The people in a region of the frame, likeliest first.</summary>
    /// <param name="leastScore">A probability.</param>
    List<PersonDetection> Detect(VideoFrame frame, Crop region, float leastScore);
}

/// <summary>Where a person may be.</summary>
internal readonly record struct PersonDetection(Crop Crop, Vector2 Head);
