namespace MocapWeb.Domain.Repair;

/// <summary>The tuning of the search for cuts, and for stretches in which a tracker took left for right.</summary>
internal sealed record RepairOptions
{
    /// <summary>The least jump across the picture that is a cut, in body sizes; a size is about 1.7 m for someone standing.</summary>
    public double LeastJump { get; init; } = 0.3;

    /// <summary>What a body can add to that by moving, in body sizes a second.</summary>
    public double FastestSpeed { get; init; } = 6;

    /// <summary>A change of size counts this many times, as a jump in distance of some body sizes would.</summary>
    public double GrowthWeight { get; init; } = 2;

    /// <summary>Where the scenery carries on, a jump must be this much larger, as it is more likely a tumble that the tracker fumbled.</summary>
    public double SameSceneryFactor { get; init; } = 1.8;

    /// <summary>Each side of a cut must last this many frames, which a tracker's slip does not.</summary>
    public int LeastShotFrames { get; init; } = 3;

    /// <summary>In torso lengths of jump for each second of overruling the tracker. It keeps crossing legs from bouncing apart.</summary>
    public double SwapCostPerSecond { get; init; } = 1.5;

    /// <summary>In torso lengths, for starting or ending a swap.</summary>
    public double SwapChangeCost { get; init; } = 0.08;
}
