namespace MocapWeb.Vision.Tracking.Silhouettes.Fitting;

/// <summary>Belief propagation's particles and potentials. Lengths are in the body's heights.</summary>
internal sealed record BeliefPropagationOptions
{
    /// <summary>If not, each part is judged as if it were alone, as in plain belief propagation.</summary>
    public bool ReasonsAboutOcclusion { get; init; } = true;

    /// <summary>For each part.</summary>
    public int Particles { get; init; } = 32;

    /// <summary>Of a limb's, those that reach for the outline's tips.</summary>
    public int ParticlesToTips { get; init; } = 6;

    public int ParticlesFromAnywhere { get; init; } = 3;

    /// <summary>How far a part may start from its socket, at a heat of 1.</summary>
    public float JointSigma { get; init; } = 0.035f;

    /// <summary>The cost that makes a particle 1/e as likely, at a heat of 1.</summary>
    public float Temperature { get; init; } = 4;

    /// <summary>The cost of an area of one height squared. A forearm in plain view earns about 9.</summary>
    public float AreaWeight { get; init; } = 1000;

    /// <summary>What a cell on the person still counts for if another part covers it.</summary>
    public float SharedReward { get; init; } = 0.05f;

    /// <summary>Likewise off the person.</summary>
    public float SharedPenalty { get; init; } = 0.4f;

    /// <summary>A cell this near another part may be its loose clothing.</summary>
    public float Halo { get; init; } = 0.03f;

    /// <summary>What such a cell earns a limb.</summary>
    public float HaloReward { get; init; } = 0.3f;

    public float ColourWeight { get; init; } = 0.2f;

    public float EdgeWeight { get; init; } = 3;

    /// <summary>Arms work before the body, and so win a close call for which is in front.</summary>
    public float ArmLead { get; init; } = 0.06f;

    /// <summary>Of a part's distance from its predicted direction.</summary>
    public float TurnWeight { get; init; } = 1.5f;

    /// <summary>Of a joint's distance from where other views put it.</summary>
    public float AnchorWeight { get; init; } = 3;

    /// <summary>Other views know a joint about as well as this one would.</summary>
    public float AnchorSigma { get; init; } = 0.03f;
}
