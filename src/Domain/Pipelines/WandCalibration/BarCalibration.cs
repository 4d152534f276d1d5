using MocapWeb.Domain.Calibration;

namespace MocapWeb.Domain.ReferenceBar;

/// <summary>A wand calibration: cameras that were measured with a waved bar, and how well.</summary>
/// <param name="Rig">In metres, about the middle of the bar's path, with Z roughly up.</param>
/// <param name="Positions">How many positions of the bar were used.</param>
/// <param name="LengthErrorMetres">The median error of the bar's length, when its ends are intersected freely.</param>
/// <param name="Warnings">Sentences for the user.</param>
public sealed record BarCalibration(
    Rig Rig, IReadOnlyList<BarCameraReport> Cameras, int Positions, double LengthErrorMetres, IReadOnlyList<string> Warnings);

/// <summary>How one camera fared in a wand calibration.</summary>
/// <param name="Frames">In how many both markers were found.</param>
/// <param name="OffsetSeconds">The first video's time at this one's first frame.</param>
/// <param name="FocalLengthMillimetres">The 35 mm equivalent.</param>
/// <param name="MissPixels">The median distance between a marker and where the result puts it.</param>
/// <param name="Coverage">The share of the picture that the markers visited, on a grid of six by six.</param>
public sealed record BarCameraReport(int Frames, double OffsetSeconds, double FocalLengthMillimetres, double MissPixels, double Coverage);
