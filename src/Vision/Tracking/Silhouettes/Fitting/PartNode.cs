using System.Numerics;

namespace MocapWeb.Vision.Tracking.Silhouettes.Fitting;

/// <summary>One part in belief propagation: its particles, and the messages between it and its parent, all as costs.</summary>
internal sealed class PartNode(Part part, int particles)
{
    /// <summary>A pair whose gap alone costs this is not worth judging further.</summary>
    private const float Hopeless = 25;

    /// <summary>ψ of each of the parent's particles with each of this part's.</summary>
    private readonly float[] pairs = new float[particles * particles];

    private readonly float[] message = new float[particles], odds = new float[particles];
    private readonly int[] bestFor = new int[particles];
    private readonly PartState[] earlier = new PartState[particles];

    public Part Part => part;

    public PartState[] States { get; } = new PartState[particles];

    /// <summary>Each particle's own cost, to which the children's messages and then the parent's are added, making its belief.</summary>
    public float[] Costs { get; } = new float[particles];

    public int Best
    {
        get
        {
            var best = 0;
            for (var index = 1; index < particles; index++)
            {
                best = Costs[index] < Costs[best] ? index : best;
            }

            return best;
        }
    }

    /// <summary>The best particle to go with one of the parent's.</summary>
    public int BestFor(int parent) => bestFor[parent];

    public void Reset(in PartState state)
    {
        Array.Fill(States, state);
        Array.Clear(Costs);
    }

    /// <summary>Keeps the particles and their beliefs to draw from, while new ones take their place.</summary>
    public void Settle(float temperature)
    {
        var (least, sum) = (Costs[Best], 0f);
        for (var index = 0; index < particles; index++)
        {
            (earlier[index], odds[index]) = (States[index], sum += MathF.Exp((least - Costs[index]) / temperature));
        }
    }

    /// <summary>One of the settled particles, as likely as it was believed.</summary>
    public PartState Draw(SplitMix64 random)
    {
        var index = Array.BinarySearch(odds, random.Share() * odds[^1]);
        return earlier[Math.Min(index < 0 ? ~index : index, particles - 1)];
    }

    /// <summary>Tells the parent the least that this subtree costs with each of its particles.</summary>
    /// <param name="jointSigma">How far, in cells, a part may start from its socket.</param>
    public void SendUp(PartNode parent, in TenPartModel model, float jointSigma)
    {
        var bends = part == Part.Head || part.IsLower();
        for (var above = 0; above < particles; above++)
        {
            var (socket, direction) = (model.Socket(part, parent.States[above]), parent.States[above].Direction);
            var (hinge, least) = (bends ? PosePrior.Hinge(model, part, direction) : Vector3.Zero, float.MaxValue);
            for (var index = 0; index < particles; index++)
            {
                var pair = PosePrior.GapCost(States[index].Start - socket, jointSigma);
                pairs[above * particles + index] = pair += bends && pair < Hopeless
                    ? PosePrior.BendCost(part, States[index].Direction, direction, hinge)
                    : 0;
                if (pair + Costs[index] < least)
                {
                    (least, bestFor[above]) = (pair + Costs[index], index);
                }
            }

            parent.Costs[above] += message[above] = least;
        }
    }

    /// <summary>Hears from the parent, whose belief is complete, the least that the rest of the body costs with each particle.</summary>
    public void HearFrom(PartNode parent)
    {
        for (var index = 0; index < particles; index++)
        {
            var least = float.MaxValue;
            for (var above = 0; above < particles; above++)
            {
                least = float.MinNative(least, parent.Costs[above] - message[above] + pairs[above * particles + index]);
            }

            Costs[index] += least;
        }
    }
}
