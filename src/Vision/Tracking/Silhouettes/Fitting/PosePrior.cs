using System.Numerics;

namespace MocapWeb.Vision.Tracking.Silhouettes.Fitting;

/// <summary>What an upright body is likely to do, as costs: negative logarithms of the potentials.</summary>
internal static class PosePrior
{
    /// <summary>A part's length is known to this share, which leaves room for other builds and for perspective.</summary>
    private const float LengthSigma = 0.05f;

    private const float DirectionWeight = 1.3f;

    /// <summary>Of one part's direction, against gravity and the way that the body faces.</summary>
    public static float DirectionCost(in TenPartModel model, Part part, Vector3 direction)
    {
        var length = direction.Length();
        var unit = direction / length;
        var (forward, sideways, down) = (Vector3.Dot(unit, model.Forward), Vector3.Dot(unit, model.Left), unit.Y);
        var outward = sideways * part.Side();
        return Normal(length - 1, LengthSigma) + DirectionWeight * part switch
        {
            Part.Torso => Cauchy(forward - 0.03f, forward > 0 ? 0.2f : 0.1f) + 1.5f * Cauchy(sideways, 0.12f) + Beyond(down, 0.3f, 0.2f),
            Part.Head => 0,
            Part.LeftThigh or Part.RightThigh =>
                Cauchy(forward - 0.1f, 0.45f) + Beyond(-forward, 0.5f, 0.15f) + Splay(outward) + Beyond(-down, 0.1f, 0.2f),
            Part.LeftShin or Part.RightShin => Cauchy(forward + 0.1f, 0.5f) + Splay(outward) + Beyond(-down, 0.2f, 0.25f),
            Part.LeftUpperArm or Part.RightUpperArm =>
                Cauchy(MathF.Sqrt(Math.Max(0, 2 - 2 * down)), 0.5f) + 0.5f * Cauchy(outward - 0.15f, 0.2f) + Beyond(-outward, 0.2f, 0.2f) +
                Beyond(-forward, 0.8f, 0.15f) + 2.5f * Math.Max(0, 0.3f - down) +
                (1 + model.RunFactor) * Cauchy(forward + 0.1f * model.RunFactor - Swing(model, part), 0.3f),
            _ => 0.6f * (1 - down) * (1 - model.RunFactor) + 0.4f * Cauchy(outward, 0.3f) + Beyond(-forward, 0.3f, 0.25f) +
                (1 + model.RunFactor) * Cauchy(Vector2.Distance(new(forward, down), Forearm(model, part)), 0.4f),
        };
    }

    /// <summary>Of the angle between a part and its parent. Knees and elbows bend one way, and neither folds flat.</summary>
    /// <param name="axis">From <see cref="Hinge"/>.</param>
    public static float BendCost(Part part, Vector3 direction, Vector3 parent, Vector3 axis)
    {
        var bend = Vector3.DistanceSquared(direction, parent);
        if (part == Part.Head)
        {
            return 7 * bend;
        }

        // Each of a limb's two parts is paid for its own cells, so where the picture shows it doubled back, one gives that up again.
        var (back, aside) = (-direction.X * parent.X - direction.Y * parent.Y, Math.Abs(direction.X * parent.Y - direction.Y * parent.X));
        var doubled = back > 0 ? (part.IsArm() ? 6 : 14) * MathF.Sqrt(back) * float.MaxNative(0, 1 - aside / (back + 0.1f)) : 0;
        return doubled + 0.15f * bend + Beyond(bend, 3, 0.35f) + Beyond(Vector3.Dot(direction, axis), 0.03f, 0.12f);
    }

    /// <summary>The way in which a part cannot bend from its parent. An elbow's is known only while the arm hangs.</summary>
    public static Vector3 Hinge(in TenPartModel model, Part part, Vector3 parent) =>
        Vector3.Cross(parent, model.Left) * (part.IsArm() ? -Math.Max(0, parent.Y) : 1);

    /// <summary>Of a part that starts away from its socket.</summary>
    public static float GapCost(Vector2 gap, float sigma) => gap.LengthSquared() / (2 * sigma * sigma);

    public static float Normal(float error, float sigma) => error * error / (2 * sigma * sigma);

    /// <summary>As <see cref="Normal"/> near zero, but with Cauchy's long tails.</summary>
    public static float Cauchy(float error, float sigma) => MathF.Log(1 + Normal(error, sigma));

    private static float Beyond(float value, float limit, float sigma) => Normal(float.MaxNative(0, value - limit), sigma);

    private static float Splay(float outward) => Cauchy(outward - 0.03f, outward > 0 ? 0.14f : 0.1f) + Beyond(-outward, 0.2f, 0.15f);

    /// <summary>The usual direction, forward and down: a little bent, and level in a run.</summary>
    private static Vector2 Forearm(in TenPartModel model, Part part) =>
        MathF.SinCos(0.3f + 1.1f * model.RunFactor + Swing(model, part)) is var (sine, cosine) ? new(sine, cosine) : default;

    /// <summary>An arm swings forward with the opposite leg.</summary>
    private static float Swing(in TenPartModel model, Part arm)
    {
        var stride = model[Part.RightThigh].Direction + model[Part.RightShin].Direction - model[Part.LeftThigh].Direction -
            model[Part.LeftShin].Direction;
        return 0.22f * arm.Side() * Vector3.Dot(stride, model.Forward);
    }
}
