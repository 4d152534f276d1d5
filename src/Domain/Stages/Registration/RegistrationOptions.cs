using MocapWeb.Domain.Synchronisation;

namespace MocapWeb.Domain.Registration;

/// <summary>
/// The tuning of the steps that bring several views onto one clock and into one world. A miss is the distance between two views'
/// rays, in metres.
/// </summary>
internal sealed record RegistrationOptions
{
    /// <summary>Views of one event miss each other by a centimetre or two.</summary>
    public double MostMiss { get; init; } = 0.05;

    /// <summary>See <see cref="TriangulationError.Variation"/>. Views of one event are under a half, unless the performer hardly moves.</summary>
    public double MostVariation { get; init; } = 0.8;

    /// <summary>Unrelated views can be fitted to do well in either of those, but not in both.</summary>
    public double MostMissTimesVariation { get; init; } = 0.022;

    /// <summary>A tracker seldom has a whole take the wrong way round, so that takes plainer agreement.</summary>
    public double MostMirroredVariation { get; init; } = 0.5;

    /// <summary>Where sound or the user vouches for the offset, the performer need not move, and this miss is enough.</summary>
    public double MostStillMiss { get; init; } = 0.035;

    /// <summary>A little more, since calibrated cameras are not adjusted to the tracker's errors.</summary>
    public double MostCalibratedMiss { get; init; } = 0.06;

    /// <summary>Offsets from movement are tried if they are at least this share as likely as the best.</summary>
    public double WorthTrying { get; init; } = 0.6;

    /// <summary>And at most so many of them.</summary>
    public int MostTries { get; init; } = 6;

    /// <summary>A rival offset's variation is within this factor of the best's, unless it looked the likelier of the two.</summary>
    public double RivalFactor { get; init; } = 1.2;

    /// <summary>A rival is also at least this far from the best.</summary>
    public double RivalApartSeconds { get; init; } = 0.2;

    /// <summary>Misses are measured at so many instants at most.</summary>
    public int MostInstants { get; init; } = 240;

    /// <summary>A miss beyond this is a tracker's slip, and counts no more toward an offset.</summary>
    public double WorstMetres { get; init; } = 0.1;

    /// <summary>What an offset must gain, as a share of the varying miss, to stray one sigma from where it was expected.</summary>
    public double StrayCost { get; init; } = 0.02;

    /// <summary>An overlap of this length has its variation doubled, as cameras can be fitted to almost anything brief.</summary>
    public double BriefSeconds { get; init; } = 0.4;

    /// <summary>A calibration's axis this near to the performer's upright is the vertical.</summary>
    public double LevelRadians { get; init; } = 0.15;

    /// <summary>What a metre of miss counts for a swap of left and right, in torso lengths a second.</summary>
    public double SwapMissCost { get; init; } = 400;

    /// <summary>A smaller miss says nothing of a swap: two limbs at one height fit about as well either way round.</summary>
    public double UsualMissMetres { get; init; } = 0.03;

    /// <summary>A larger miss counts no more toward a swap. A frame whose median miss is larger shows somebody else.</summary>
    public double StrangerMissMetres { get; init; } = 0.12;

    /// <summary>A keypoint that is less sure casts no ray.</summary>
    public double ClearConfidence { get; init; } = 0.3;

    public SyncOptions Sync { get; init; } = new();

    public BundleAdjustmentOptions Adjustment { get; init; } = new();
}
