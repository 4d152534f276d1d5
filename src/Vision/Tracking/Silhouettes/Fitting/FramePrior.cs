using System.Numerics;

namespace MocapWeb.Vision.Tracking.Silhouettes.Fitting;

/// <summary>Where other views put a part's two joints, as x and y in cells and a confidence.</summary>
internal readonly record struct Anchor(Vector3 Start, Vector3 End);

/// <summary>What is known of a frame before looking at it, in its ROI's cells.</summary>
/// <param name="BodyScale">The likeliest one.</param>
/// <param name="HeightSigma">With the next, a share of the likeliest.</param>
internal readonly record struct FramePrior(BodyScale BodyScale, float HeightSigma, float GirthSigma)
{
    /// <summary>Where the earlier frames were heading; it counts only if <see cref="TurnSigma"/> is set.</summary>
    public TenPartModel Predicted { get; init; }

    /// <summary>How far a limb's direction may be from the predicted one.</summary>
    public float TurnSigma { get; init; }

    /// <summary>By <see cref="Part"/>.</summary>
    public Anchor[]? Anchors { get; init; }

    public PartColours? Colours { get; init; }

    public float Cost(in BodyScale bodyScale) =>
        PosePrior.Normal(MathF.Log(bodyScale.Height / BodyScale.Height), HeightSigma) +
        PosePrior.Normal(MathF.Log(bodyScale.Trunk / BodyScale.Trunk), GirthSigma) +
        PosePrior.Normal(MathF.Log(bodyScale.Limbs / BodyScale.Limbs), GirthSigma) +
        PosePrior.Normal(MathF.Log(bodyScale.Head / BodyScale.Head), 2 * GirthSigma) +
        PosePrior.Normal(MathF.Log(bodyScale.Rim / BodyScale.Rim), 3 * GirthSigma);

    public float Cost(in TenPartModel model, Part part, in PartState state, BeliefPropagationOptions options)
    {
        var cost = 0f;
        if (TurnSigma > 0)
        {
            var predicted = Predicted[part];
            cost += options.TurnWeight *
                PosePrior.Cauchy(Vector3.Distance(state.Direction, predicted.Direction), part <= Part.Head ? TurnSigma / 3 : TurnSigma);
            cost += part == Part.Torso ? PosePrior.Cauchy(Vector2.Distance(state.Start, predicted.Start), 0.1f * TurnSigma * BodyScale.Height) : 0;
        }

        return Anchors?[(int)part] is { } anchor
            ? cost + Pull(anchor.Start, state.Start, options) + Pull(anchor.End, model.End(part, state), options)
            : cost;
    }

    private float Pull(Vector3 anchor, Vector2 joint, BeliefPropagationOptions options) => anchor.Z > 0
        ? options.AnchorWeight * anchor.Z * PosePrior.Cauchy(Vector2.Distance(anchor.AsVector2(), joint), options.AnchorSigma * BodyScale.Height)
        : 0;
}
