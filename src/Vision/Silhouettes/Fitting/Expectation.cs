using System.Numerics;

namespace MocapWeb.Vision.Silhouettes.Fitting;

/// <summary>Where other views put a part's two joints, as x and y in cells and a confidence.</summary>
internal readonly record struct Anchor(Vector3 Start, Vector3 End);

/// <summary>What is known of a frame before looking at it, in its cutout's cells.</summary>
/// <param name="Stature">The likeliest one.</param>
/// <param name="HeightSigma">With the next, a share of the likeliest.</param>
internal readonly record struct Expectation(Stature Stature, float HeightSigma, float GirthSigma)
{
    /// <summary>In heights. Other views know a joint about as well as this one would.</summary>
    private const float AnchorSigma = 0.03f;

    private const float AnchorWeight = 3, TurnWeight = 1.5f;

    /// <summary>Where the earlier frames were heading; it counts only if <see cref="TurnSigma"/> is set.</summary>
    public TenPartFigure Predicted { get; init; }

    /// <summary>How far a limb's direction may be from the predicted one.</summary>
    public float TurnSigma { get; init; }

    /// <summary>By <see cref="Part"/>.</summary>
    public Anchor[]? Anchors { get; init; }

    public PartColours? Colours { get; init; }

    public float Cost(in Stature stature) =>
        Anatomy.Normal(MathF.Log(stature.Height / Stature.Height), HeightSigma) +
            Anatomy.Normal(MathF.Log(stature.Trunk / Stature.Trunk), GirthSigma) +
        Anatomy.Normal(MathF.Log(stature.Limbs / Stature.Limbs), GirthSigma) + Anatomy.Normal(MathF.Log(stature.Head / Stature.Head), 2 * GirthSigma) +
        Anatomy.Normal(MathF.Log(stature.Rim / Stature.Rim), 3 * GirthSigma);

    public float Cost(in TenPartFigure figure, Part part, in Placing placing)
    {
        var cost = 0f;
        if (TurnSigma > 0)
        {
            var predicted = Predicted[part];
            cost += TurnWeight *
                Anatomy.Tolerant(Vector3.Distance(placing.Direction, predicted.Direction), part <= Part.Head ? TurnSigma / 3 : TurnSigma);
            cost += part == Part.Torso ? Anatomy.Tolerant(Vector2.Distance(placing.Start, predicted.Start), 0.1f * TurnSigma * Stature.Height) : 0;
        }

        return Anchors?[(int)part] is { } anchor ? cost + Pull(anchor.Start, placing.Start) + Pull(anchor.End, figure.End(part, placing)) : cost;
    }

    private float Pull(Vector3 anchor, Vector2 joint) =>
        anchor.Z > 0 ? AnchorWeight * anchor.Z * Anatomy.Tolerant(Vector2.Distance(anchor.AsVector2(), joint), AnchorSigma * Stature.Height) : 0;
}
