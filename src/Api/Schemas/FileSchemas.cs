using System.ComponentModel;
using MocapWeb.Domain.Motions;

namespace MocapWeb.Api.Schemas;

// These only describe JSON files, which are too large to build as objects and so are written as streams.

[Description("A solved take: right-handed, Y up, in metres. Lists hold one entry a frame.")]
internal sealed record MotionJson(
    int Revision,
    int Version,
    double HeightMetres,
    Provenance HeightSource,
    double[] Times,
    [property: Description("Parents come before their children.")] JointJson[] Skeleton,
    [property: Description("Positions in the world, by the joint's name.")] Dictionary<string, double[][]> Joints,
    [property: Description("x, y, z, w in the parent's frame, by the joint's name.")] Dictionary<string, double[][]> Rotations,
    [property: Description("False where nobody was seen.")] bool[] Observed,
    ViewJson[] Views,
    string[] Warnings)
{
    public BoneLengthsJson Performer { get; init; } = null!;

    public MethodVersions SolvedWith { get; init; } = null!;
}

internal sealed record BoneLengthsJson(
    Dictionary<string, double> LengthsMetres,
    [property: Description("The lengths that the pictures show; the others lean on typical proportions.")] string[] Measured);

internal sealed record JointJson(string Name, string? Parent, [property: Description("From the parent, at rest.")] double[] Offset)
{
    [Description("Where the bone ends, for a joint without children.")]
    public double[] Tip { get; init; } = [];
}

[Description("One video and its camera. The optional fields are those of a calibrated view, or of one among several.")]
internal sealed record ViewJson(
    [property: Description("Among the take's videos.")] int Index,
    int Width,
    int Height,
    [property: Description("The take's time at the video's first frame.")] double OffsetSeconds,
    Provenance FocalSource,
    double[] FocalPixels,
    TransformJson[] CameraFromWorld,
    [property: Description("x, y and confidence, by the keypoint's name; null where it was not seen.")] Dictionary<string, double[]?[]> Keypoints)
{
    public OffsetSource OffsetSource { get; init; }

    public double ErrorPixels { get; init; }

    public string Report { get; init; } = "";

    public double[] VideoTimes { get; init; } = [];

    public double[] PrincipalPoint { get; init; } = [];

    [Description("The vertical focal length over the horizontal one.")]
    public double Aspect { get; init; }

    [Description("OpenCV's k1, k2, p1, p2, k3.")]
    public double[] Distortion { get; init; } = [];
}

internal sealed record TransformJson(double[] Rotation, double[] Translation);

[Description("Outlines on a grid of width by height that covers the picture.")]
internal sealed record SilhouettesJson(
    int Version,
    int Width,
    int Height,
    [property: Description("For each frame of the view's video, polygons as x, y, x, y… One inside another is a gap.")] int[][][] Frames);
