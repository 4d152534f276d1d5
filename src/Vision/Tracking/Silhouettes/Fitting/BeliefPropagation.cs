using System.Numerics;

namespace MocapWeb.Vision.Tracking.Silhouettes.Fitting;

/// <summary>
/// Nonparametric belief propagation over the tree of parts, modified to reason about occlusion, update the model's scale and anneal
/// its potentials: Wang and Leow (2005), section 3.
/// Messages are max-product, and are evaluated at the receiving part's particles. One instance serves one thread.
/// </summary>
internal sealed class BeliefPropagation
{
    private readonly BeliefPropagationOptions options;
    private readonly PartNode[] nodes;
    private readonly SplitMix64 random = new();
    private readonly PartMask scratch = new();
    private readonly Proposals proposals;
    private readonly Likelihood likelihood;
    private TenPartModel model;

    public BeliefPropagation(BeliefPropagationOptions options)
    {
        (this.options, proposals, likelihood) = (options, new(random, options), new(options));
        nodes = [.. Parts.All.Select(part => new PartNode(part, options.Particles))];
    }

    /// <summary>Models are in the ROI's cells. The same arguments give the same result.</summary>
    public TenPartModel Fit(SilhouetteRoi roi, in TenPartModel start, in FramePrior expected, Annealing annealing)
    {
        random.Seed(roi.Frame);
        model = start;
        foreach (var node in nodes)
        {
            node.Reset(model[node.Part]);
        }

        for (var iteration = 0; iteration < annealing.Iterations; iteration++)
        {
            var heat = annealing.HeatAt(iteration);
            UpdateScale(roi, expected, heat);
            Iterate(roi, expected, heat);
        }

        return model;
    }

    /// <summary>The whole body's cost, but for colour and edges. It compares figures of any size and facing in one frame.</summary>
    public float Cost(in TenPartModel body, SilhouetteRoi roi, in FramePrior expected, float heat = Annealing.LastHeat)
    {
        var overlap = Overlap.Of(body, roi, scratch, Parts.All);
        var cost = options.AreaWeight * (overlap.Missed + overlap.Excess) / (roi.RoughHeight * roi.RoughHeight) +
            expected.Cost(body.BodyScale);
        foreach (var part in Parts.All)
        {
            var (state, parent) = (body[part], body[part.Parent()]);
            cost += PosePrior.DirectionCost(body, part, state.Direction) + expected.Cost(body, part, state, options);
            cost += part == Part.Torso
                ? 0
                : PosePrior.GapCost(state.Start - body.Socket(part, parent), options.JointSigma * heat * body.BodyScale.Height);
            cost += part == Part.Head || part.IsLower()
                ? PosePrior.BendCost(part, state.Direction, parent.Direction, PosePrior.Hinge(body, part, parent.Direction))
                : 0;
        }

        return cost;
    }

    public float Similarity(in TenPartModel body, SilhouetteRoi roi) => Overlap.Of(body, roi, scratch, Parts.All).Similarity;

    /// <summary>How much of each part the outline vouches for, from 0 to 1.</summary>
    public void Visibilities(in TenPartModel body, SilhouetteRoi roi, Span<float> visibilities)
    {
        foreach (var part in Parts.All)
        {
            likelihood.Remember(body, part);
        }

        foreach (var part in Parts.All)
        {
            visibilities[(int)part] = likelihood.Visibility(part, roi);
        }
    }

    /// <summary>
    /// Messages pass from the leaves to the torso and back. A limb's estimate is renewed at once, so that two do not rush to one place.
    /// </summary>
    private void Iterate(SilhouetteRoi roi, in FramePrior expected, float heat)
    {
        var (torso, head, jointSigma) = (nodes[(int)Part.Torso], nodes[(int)Part.Head], options.JointSigma * heat * model.BodyScale.Height);
        foreach (var node in nodes)
        {
            node.Settle(options.Temperature * heat);
            likelihood.Remember(model, node.Part);
        }

        proposals.Torso(torso, model, expected, heat);
        Observe(torso, roi, expected);
        torso.Settle(options.Temperature * heat);
        proposals.Head(head, torso, model, roi, heat);
        Observe(head, roi, expected);
        head.SendUp(torso, model, jointSigma);
        foreach (var limb in Parts.Limbs)
        {
            var (upper, lower) = (nodes[(int)limb], nodes[(int)limb + 1]);
            proposals.Limb(upper, lower, torso, model, roi, expected, heat);
            Observe(upper, roi, expected);
            Observe(lower, roi, expected);
            lower.SendUp(upper, model, jointSigma);
            upper.SendUp(torso, model, jointSigma);
            Adopt(upper, lower, parent: 0);
        }

        var best = torso.Best;
        (model[Part.Torso], model[Part.Head]) = (torso.States[best], head.States[head.BestFor(best)]);
        foreach (var limb in Parts.Limbs)
        {
            Adopt(nodes[(int)limb], nodes[(int)limb + 1], best);
        }

        foreach (var node in nodes.AsSpan(1))
        {
            node.HearFrom(nodes[(int)node.Part.Parent()]);
        }
    }

    private void Observe(PartNode node, SilhouetteRoi roi, in FramePrior expected)
    {
        likelihood.Score(model, node.Part, roi, expected.Colours, node.States, node.Costs);
        for (var index = 0; index < options.Particles; index++)
        {
            node.Costs[index] += PosePrior.DirectionCost(model, node.Part, node.States[index].Direction) +
                expected.Cost(model, node.Part, node.States[index], options);
        }
    }

    private void Adopt(PartNode upper, PartNode lower, int parent)
    {
        var best = upper.BestFor(parent);
        (model[upper.Part], model[lower.Part]) = (upper.States[best], lower.States[lower.BestFor(best)]);
        likelihood.Remember(model, upper.Part);
        likelihood.Remember(model, lower.Part);
    }

    /// <summary>Draws the last estimates a little larger and smaller, in several ways, and keeps whatever fits better.</summary>
    private void UpdateScale(SilhouetteRoi roi, in FramePrior expected, float heat)
    {
        var least = Cost(model, roi, expected, heat);
        for (var way = 0; way < 8; way++)
        {
            var step = Math.Min(0.15f * heat, 2 * (way < 4 ? expected.HeightSigma : expected.GirthSigma)) * (0.2f + 0.8f * random.Share());
            foreach (var factor in (ReadOnlySpan<float>)[1 + step, 1 / (1 + step)])
            {
                var (bodyScale, hips) = (model.BodyScale, model[Part.Torso].Start);
                var trial = way switch
                {
                    0 => model.Mapped(factor, (1 - factor) * hips),
                    1 => model.Mapped(factor, (1 - factor) * new Vector2(hips.X, roi.Box.Bottom)),
                    2 => model.Mapped(factor, (1 - factor) * model.End(Part.Head)),
                    3 => model.Resized(bodyScale.Height * factor),
                    4 => model with { BodyScale = bodyScale with { Trunk = bodyScale.Trunk * factor } },
                    5 => model with { BodyScale = bodyScale with { Limbs = bodyScale.Limbs * factor } },
                    6 => model with { BodyScale = bodyScale with { Rim = bodyScale.Rim * factor * factor } },
                    _ => model with { BodyScale = bodyScale with { Head = bodyScale.Head * factor } },
                };
                if (Cost(trial, roi, expected, heat) is var cost && cost < least)
                {
                    (model, least) = (trial, cost);
                    break;
                }
            }
        }
    }
}
