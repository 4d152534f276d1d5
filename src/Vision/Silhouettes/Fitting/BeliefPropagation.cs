using System.Numerics;

namespace MocapWeb.Vision.Silhouettes.Fitting;

/// <summary>How long and how widely to search. The heat falls by one factor each iteration, from the first to <see cref="LastHeat"/>.</summary>
internal readonly record struct Annealing(int Iterations, float FirstHeat)
{
    public const float LastHeat = 0.2f;

    /// <summary>For a start that may be far off.</summary>
    public static readonly Annealing Wide = new(16, 1);

    /// <summary>For a start from the frame before.</summary>
    public static readonly Annealing Narrow = new(7, 0.55f);

    public float HeatAt(int iteration) => FirstHeat * MathF.Pow(LastHeat / FirstHeat, iteration / Math.Max(1f, Iterations - 1));
}

/// <summary>
/// Nonparametric belief propagation over the tree of parts, modified to reason about occlusion, update the model's scale and anneal
/// its potentials: Wang and Leow (2005), section 3.
/// Messages are max-product, and are evaluated at the receiving part's particles. One instance serves one thread.
/// </summary>
internal sealed class BeliefPropagation
{
    /// <summary>At a heat of 1: how far a part may start from its socket, in heights, and the cost that makes a particle 1/e as likely.</summary>
    private const float JointSigma = 0.035f, Temperature = 4;

    private readonly PartNode[] nodes = [.. Parts.All.Select(part => new PartNode(part))];
    private readonly SplitMix64 random = new();
    private readonly Raster scratch = new();
    private readonly Proposals proposals;
    private readonly Observation observation;
    private TenPartFigure figure;

    public BeliefPropagation(bool reasonsAboutOcclusion = true) => (proposals, observation) = (new(random), new(PartNode.Particles, reasonsAboutOcclusion));

    /// <summary>Figures are in the cutout's cells. The same arguments give the same result.</summary>
    public TenPartFigure Fit(Cutout cutout, in TenPartFigure start, in Expectation expected, Annealing annealing)
    {
        random.Seed(cutout.Frame);
        figure = start;
        foreach (var node in nodes)
        {
            node.Reset(figure[node.Part]);
        }

        for (var iteration = 0; iteration < annealing.Iterations; iteration++)
        {
            var heat = annealing.HeatAt(iteration);
            UpdateScale(cutout, expected, heat);
            Iterate(cutout, expected, heat);
        }

        return figure;
    }

    /// <summary>The whole body's cost, but for colour and edges. It compares figures of any size and facing in one frame.</summary>
    public float Cost(in TenPartFigure body, Cutout cutout, in Expectation expected, float heat = Annealing.LastHeat)
    {
        var overlap = Overlap.Of(body, cutout, scratch, Parts.All);
        var cost = Observation.AreaWeight * (overlap.Missed + overlap.Excess) / (cutout.RoughHeight * cutout.RoughHeight) +
            expected.Cost(body.Stature);
        foreach (var part in Parts.All)
        {
            var (placing, parent) = (body[part], body[part.Parent()]);
            cost += Anatomy.Leaning(body, part, placing.Direction) + expected.Cost(body, part, placing);
            cost += part == Part.Torso ? 0 : Anatomy.Parting(placing.Start - body.Socket(part, parent), JointSigma * heat * body.Stature.Height);
            cost += part == Part.Head || part.IsLower()
                ? Anatomy.Bending(part, placing.Direction, parent.Direction, Anatomy.Hinge(body, part, parent.Direction))
                : 0;
        }

        return cost;
    }

    public float Similarity(in TenPartFigure body, Cutout cutout) => Overlap.Of(body, cutout, scratch, Parts.All).Similarity;

    /// <summary>How much of each part the outline vouches for, from 0 to 1.</summary>
    public void Exposures(in TenPartFigure body, Cutout cutout, Span<float> exposures)
    {
        foreach (var part in Parts.All)
        {
            observation.Remember(body, part);
        }

        foreach (var part in Parts.All)
        {
            exposures[(int)part] = observation.Exposure(part, cutout);
        }
    }

    /// <summary>
    /// Messages pass from the leaves to the torso and back. A limb's estimate is renewed at once, so that two do not rush to one place.
    /// </summary>
    private void Iterate(Cutout cutout, in Expectation expected, float heat)
    {
        var (torso, head, jointSigma) = (nodes[(int)Part.Torso], nodes[(int)Part.Head], JointSigma * heat * figure.Stature.Height);
        foreach (var node in nodes)
        {
            node.Settle(Temperature * heat);
            observation.Remember(figure, node.Part);
        }

        proposals.Torso(torso, figure, expected, heat);
        Observe(torso, cutout, expected);
        torso.Settle(Temperature * heat);
        proposals.Head(head, torso, figure, cutout, heat);
        Observe(head, cutout, expected);
        head.SendUp(torso, figure, jointSigma);
        foreach (var limb in Parts.Limbs)
        {
            var (upper, lower) = (nodes[(int)limb], nodes[(int)limb + 1]);
            proposals.Limb(upper, lower, torso, figure, cutout, expected, heat);
            Observe(upper, cutout, expected);
            Observe(lower, cutout, expected);
            lower.SendUp(upper, figure, jointSigma);
            upper.SendUp(torso, figure, jointSigma);
            Adopt(upper, lower, parent: 0);
        }

        var best = torso.Best;
        (figure[Part.Torso], figure[Part.Head]) = (torso.Placings[best], head.Placings[head.BestFor(best)]);
        foreach (var limb in Parts.Limbs)
        {
            Adopt(nodes[(int)limb], nodes[(int)limb + 1], best);
        }

        foreach (var node in nodes.AsSpan(1))
        {
            node.HearFrom(nodes[(int)node.Part.Parent()]);
        }
    }

    private void Observe(PartNode node, Cutout cutout, in Expectation expected)
    {
        observation.Score(figure, node.Part, cutout, expected.Colours, node.Placings, node.Costs);
        for (var index = 0; index < PartNode.Particles; index++)
        {
            node.Costs[index] += Anatomy.Leaning(figure, node.Part, node.Placings[index].Direction) +
                expected.Cost(figure, node.Part, node.Placings[index]);
        }
    }

    private void Adopt(PartNode upper, PartNode lower, int parent)
    {
        var best = upper.BestFor(parent);
        (figure[upper.Part], figure[lower.Part]) = (upper.Placings[best], lower.Placings[lower.BestFor(best)]);
        observation.Remember(figure, upper.Part);
        observation.Remember(figure, lower.Part);
    }

    /// <summary>Draws the last estimates a little larger and smaller, in several ways, and keeps whatever fits better.</summary>
    private void UpdateScale(Cutout cutout, in Expectation expected, float heat)
    {
        var least = Cost(figure, cutout, expected, heat);
        for (var way = 0; way < 8; way++)
        {
            var step = Math.Min(0.15f * heat, 2 * (way < 4 ? expected.HeightSigma : expected.GirthSigma)) * (0.2f + 0.8f * random.Share());
            foreach (var factor in (ReadOnlySpan<float>)[1 + step, 1 / (1 + step)])
            {
                var (stature, hips) = (figure.Stature, figure[Part.Torso].Start);
                var trial = way switch
                {
                    0 => figure.Mapped(factor, (1 - factor) * hips),
                    1 => figure.Mapped(factor, (1 - factor) * new Vector2(hips.X, cutout.Box.Bottom)),
                    2 => figure.Mapped(factor, (1 - factor) * figure.End(Part.Head)),
                    3 => figure.Resized(stature.Height * factor),
                    4 => figure with { Stature = stature with { Trunk = stature.Trunk * factor } },
                    5 => figure with { Stature = stature with { Limbs = stature.Limbs * factor } },
                    6 => figure with { Stature = stature with { Rim = stature.Rim * factor * factor } },
                    _ => figure with { Stature = stature with { Head = stature.Head * factor } },
                };
                if (Cost(trial, cutout, expected, heat) is var cost && cost < least)
                {
                    (figure, least) = (trial, cost);
                    break;
                }
            }
        }
    }
}
