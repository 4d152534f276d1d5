namespace MocapWeb.Domain.CameraMotion;

/// <summary>
/// The tuning of the estimates of a camera's motion: from the background, and from the stance foot. Distances in the picture are
/// shares of its diagonal.
/// </summary>
internal sealed record CameraMotionOptions
{
    /// <summary>How well a point of the background is followed.</summary>
    public double PointSigma { get; init; } = 0.0005;

    /// <summary>The background of a still camera strays no further than this.</summary>
    public double StillReach { get; init; } = 0.0012;

    /// <summary>Points that a rotation misses by more than this show a camera that changes place.</summary>
    public double TravelMiss { get; init; } = 0.0025;

    /// <summary>So does a smaller share than this of points that move as one.</summary>
    public double TravelAgreement { get; init; } = 0.5;

    /// <summary>The frames within this long count as one opinion on whether it travels.</summary>
    public double TravelSeconds { get; init; } = 0.5;

    /// <summary>The points and frames share their errors, such as the lens's distortion, so they count as only so many.</summary>
    public double IndependentPoints { get; init; } = 100;

    /// <summary>With less turn than this, the path is as good under any focal length.</summary>
    public double TellingTurnRadians { get; init; } = 0.04;

    /// <summary>A stance foot that seems faster than this, in metres a second, shows a moving camera.</summary>
    public double StillFootSpeed { get; init; } = 0.1;

    /// <summary>The error of that speed.</summary>
    public double FootSpeedSigma { get; init; } = 0.04;

    /// <summary>The usual change of that speed from one frame to the next.</summary>
    public double JoltSpeed { get; init; } = 0.1;

    /// <summary>A torso that falls faster than this, in metres a second squared, is in the air: most of gravity, and more than a walker's bob.</summary>
    public double FallingAcceleration { get; init; } = 6.5;

    /// <summary>The sigma of the window over which a foot's motion is measured and undone.</summary>
    public double BriefSeconds { get; init; } = 0.05;

    /// <summary>The sigma of the window over which it is judged.</summary>
    public double SteadySeconds { get; init; } = 0.15;

    /// <summary>The frames within this long count as one opinion on a foot.</summary>
    public double OpinionSeconds { get; init; } = 0.1;

    /// <summary>The evidence needed to start or stop a move. It stands for Peng and Li's shortest camera motion, half a second.</summary>
    public double ChangeCost { get; init; } = 4;
}
