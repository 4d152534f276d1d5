using MocapWeb.Domain.Optimisation;

namespace MocapWeb.Domain.WandCalibration;

/// <summary>The tuning of a wand calibration. A miss is a distance in the picture between a marker and where the result puts it.</summary>
internal sealed record WandOptions
{
    /// <summary>The offsets between two videos are tried in such steps.</summary>
    public double OffsetStepSeconds { get; init; } = 1.0 / 30;

    /// <summary>The share of the shorter video over which the two must overlap.</summary>
    public double LeastOverlap { get; init; } = 0.4;

    /// <summary>So many of the likeliest offsets are adjusted.</summary>
    public int OffsetCandidates { get; init; } = 4;

    /// <summary>They lie at least so far apart.</summary>
    public double CandidatesApartSeconds { get; init; } = 0.25;

    /// <summary>The positions of the wand on which a pair of cameras is adjusted.</summary>
    public int PairInstants { get; init; } = 120;

    /// <summary>Those on which all the cameras are.</summary>
    public int RigInstants { get; init; } = 500;

    /// <summary>Each camera must show so many of them.</summary>
    public int LeastObservations { get; init; } = 30;

    /// <summary>Of reading the videos at better clocks and adjusting again.</summary>
    public int MostRounds { get; init; } = 8;

    /// <summary>No marker is trusted further than this.</summary>
    public double LeastSigmaPixels { get; init; } = 0.1;

    /// <summary>When one round stops.</summary>
    public LevenbergMarquardtOptions Stopping { get; init; } = new() { MostIterations = 25, Tolerance = 1e-4 };

    /// <summary>As a share of the picture's diagonal. With a larger median, the videos do not show one wand.</summary>
    public double MostMiss { get; init; } = 0.0012;

    /// <summary>Two cameras that are nearer together than this, seen from the wand, see no depth.</summary>
    public double LeastApartRadians { get; init; } = 0.03;

    /// <summary>A lens whose relative standard deviation is larger gets a warning.</summary>
    public double DoubtfulLens { get; init; } = 0.003;

    /// <summary>One whose deviation is larger than this fails the calibration.</summary>
    public double HopelessLens { get; init; } = 0.1;

    /// <summary>A video in which the wand visits a smaller share of the picture gets a warning.</summary>
    public double ThinCoverage { get; init; } = 0.25;
}
