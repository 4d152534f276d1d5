using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Lifting;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Fitting;

/// <summary>All that is known of one performer in one unbroken shot before solving.</summary>
/// <param name="Views">All on the same frames, and in one world. The first anchors that world.</param>
internal sealed record LiftedShot(LiftedView[] Views)
{
    private const double EarthGravity = 9.81;

    /// <summary>With their frames counted from the start of the shot.</summary>
    public FootMark[] FootMarks { get; init; } = [];

    /// <summary>True metres for each of the solver's.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>Whether a calibration fixes where the cameras stand and their lenses.</summary>
    public bool IsCalibrated { get; init; }

    /// <summary>Whether a calibration also fixes which way is up.</summary>
    public bool IsLevel { get; init; }

    public int FrameCount => Times.Count;

    public IReadOnlyList<double> Times => Views[0].Track.Times;

    /// <summary>In the solver's metres a second squared.</summary>
    public double Gravity => EarthGravity / Scale;

    /// <param name="annotations">In the take's frames.</param>
    public static FootMark[] FootMarksFrom(int firstFrame, IEnumerable<Annotation> annotations) =>
        [.. annotations.OfType<FootMark>().Select(mark => mark with { Frame = mark.Frame - firstFrame, LastFrame = mark.LastFrame - firstFrame })];

    public bool ShowsPerson(int frame) => Array.Exists(Views, view => view.Poses[frame] is not null);

    public bool Shows(int frame, Keypoint keypoint) => Array.Exists(Views, view => view.Track[frame, keypoint].Seen);
}
