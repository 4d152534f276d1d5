using System.Numerics;

namespace MocapWeb.Vision.Tracking.Silhouettes.Fitting;

/// <summary>
/// Draws each iteration's particles. The first is always the last estimate. Most are drawn from the last belief and perturbed;
/// the rest come from the other views, from the outline's tips and from anywhere, so that a lost limb is found again.
/// </summary>
internal sealed class Proposals(SplitMix64 random, BeliefPropagationOptions options)
{
    /// <summary>From the last joint to the tip of the outline, in heights.</summary>
    private const float Hand = 0.07f, Foot = 0.04f;

    /// <param name="heat">From 1, for the widest search, toward 0.</param>
    public void Torso(PartNode torso, in TenPartModel model, in FramePrior expected, float heat)
    {
        torso.States[0] = model[Part.Torso];
        for (var index = 1; index < options.Particles; index++)
        {
            var (drawn, step) = (index % 2 == 0 ? model[Part.Torso] : torso.Draw(random), heat * random.Share());
            var direction = Perturbed(drawn.Direction, 0.3f * step);

            // It turns about the hips, the shoulders or anywhere between.
            var swing = (drawn.Direction - direction).AsVector2() * (random.Share() * Part.Torso.Length());
            torso.States[index] = new(drawn.Start + (swing + random.Normal2() * (0.04f * step)) * model.BodyScale.Height, direction);
        }

        if (expected.Anchors?[(int)Part.Torso] is { Start.Z: > 0, End.Z: > 0 } anchor)
        {
            torso.States[1] = Between(model, Part.Torso, anchor.Start.AsVector2(), anchor.End.AsVector2());
        }
    }

    /// <param name="torso">Settled on this iteration's particles.</param>
    public void Head(PartNode head, PartNode torso, in TenPartModel model, SilhouetteRoi roi, float heat)
    {
        head.States[0] = model[Part.Head];
        for (var index = 1; index < options.Particles; index++)
        {
            var parent = torso.Draw(random);
            var neck = model.Socket(Part.Head, parent);
            var direction = index <= roi.Tips.Count ? Vector3.Normalize(new(roi.Tips[index - 1] - neck, 1e-3f))
                : Perturbed(index % 3 == 0 ? parent.Direction : head.Draw(random).Direction, 0.4f * heat * random.Share());
            head.States[index] = new(index % 4 == 1 ? model[Part.Head].Start : neck, direction);
        }
    }

    /// <param name="torso">Settled on this iteration's particles.</param>
    public void Limb(PartNode upper, PartNode lower, PartNode torso, in TenPartModel model, SilhouetteRoi roi, in FramePrior expected, float heat)
    {
        var (part, height) = (upper.Part, model.BodyScale.Height);
        (upper.States[0], lower.States[0]) = (model[part], model[part + 1]);
        for (var index = 1; index < options.Particles; index++)
        {
            var start = model.Socket(part, index % 2 == 0 ? model[Part.Torso] : torso.Draw(random));
            var (first, second) = index % 3 == 0 ? (upper.Draw(random), lower.Draw(random)) : (model[part], model[part + 1]);
            var (step, one, other) = (0.6f * heat * random.Share(), first.Direction, second.Direction);
            if (index <= options.ParticlesToTips && roi.Tips.Count > 0)
            {
                (one, other) = Reaching(model, part, (roi.Tips[random.Below(roi.Tips.Count)] - start) / height, part.IsArm() ? Hand : Foot);
            }
            else if (index <= options.ParticlesToTips + options.ParticlesFromAnywhere)
            {
                one = Vector3.Normalize(Vector3.UnitY + Anywhere(model, part));
                other = Vector3.Normalize(one + Anywhere(model, part));
            }
            else if (index % 4 == 0)
            {
                // The hinge moves and the limb's end stays.
                one = Perturbed(one, step);
                other = Between(model, part + 1, model.End(part, new(start, one)), model.End(part + 1, second), other.Z).Direction;
            }
            else
            {
                start = index % 4 == 1 ? first.Start + random.Normal2() * (0.03f * step * height) : start;
                (one, other) = (random.Below(3) == 0 ? one : Perturbed(one, step), random.Below(4) == 0 ? other : Perturbed(other, 1.5f * step));
            }

            upper.States[index] = new(start, one);
            lower.States[index] = new(model.End(part, upper.States[index]), other);
        }

        foreach (var node in (ReadOnlySpan<PartNode>)[upper, lower])
        {
            if (expected.Anchors?[(int)node.Part] is { Start.Z: > 0, End.Z: > 0 } anchor)
            {
                node.States[^1] = Between(model, node.Part, anchor.Start.AsVector2(), anchor.End.AsVector2(), random.Normal());
            }
        }
    }

    /// <summary>Güdükbay and others' equation 5: what a part lacks of its length in the picture, it has in depth, to one side or the other.</summary>
    public static PartState Between(in TenPartModel model, Part part, Vector2 start, Vector2 end, float side = -1)
    {
        var seen = (end - start) / (part.Length() * model.BodyScale.Height);
        seen /= Math.Max(1, seen.Length() / 1.1f);
        return new(start, new(seen, MathF.CopySign(MathF.Sqrt(Math.Max(0, 1 - seen.LengthSquared())), side)));
    }

    /// <summary>The directions of a limb's parts when its tip lies at an offset, in heights, and its hinge points one way.</summary>
    public static (Vector3 Upper, Vector3 Lower) Bent(Part part, Vector3 reach, Vector3 hinge, float beyond)
    {
        var (upper, lower, length) = (part.Length(), (part + 1).Length() + beyond, reach.Length() + 1e-4f);
        var (along, cosine) = (reach / length, Math.Clamp((upper * upper + length * length - lower * lower) / (2 * upper * length), -1, 1));
        var across = Vector3.Normalize(hinge - Vector3.Dot(hinge, along) * along + new Vector3(1e-4f));
        var direction = along * cosine + across * MathF.Sqrt(1 - cosine * cosine);
        return (direction, Vector3.Normalize(reach - upper * direction + new Vector3(1e-5f)));
    }

    private (Vector3, Vector3) Reaching(in TenPartModel model, Part part, Vector2 offset, float beyond)
    {
        // The tip's depth is unseen. It is often the one that keeps the limb swinging fore and aft.
        var fore = model.Forward.X * model.Forward.Z * offset.X / (model.Forward.X * model.Forward.X + 0.1f);
        var reach = new Vector3(offset + random.Normal2() * 0.015f, random.Share() * fore + 0.05f * random.Normal());
        var hinge = part.IsArm() ? Vector3.UnitY - model.Forward + 0.8f * random.Normal3() : model.Forward + 0.25f * random.Normal3();
        return Bent(part, reach, hinge, beyond);
    }

    private Vector3 Anywhere(in TenPartModel model, Part part) =>
        model.Forward * (0.7f * random.Normal()) + random.Normal3() * (part.IsArm() ? 0.6f : 0.2f);

    private Vector3 Perturbed(Vector3 direction, float step) =>
        Vector3.Normalize(direction + random.Normal3() * step) * (direction.Length() + 0.15f * step * random.Normal());
}
