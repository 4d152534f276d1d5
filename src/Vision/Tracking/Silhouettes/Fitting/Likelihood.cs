using System.Numerics;

namespace MocapWeb.Vision.Tracking.Silhouettes.Fitting;

/// <summary>
/// The observation function φ of a part's particles, as a cost. Each is drawn together with the other parts' last estimates: it earns
/// only the silhouette that they leave unexplained, and answers for colour and edges only where they do not hide it.
/// </summary>
internal sealed class Likelihood(BeliefPropagationOptions options)
{
    private const int Side = SilhouetteRoi.Side, Nobody = Parts.Count;

    private readonly PartMask[] estimates = [.. Parts.All.Select(_ => new PartMask())];
    private readonly PartMask[] candidates = [.. Enumerable.Range(0, options.Particles).Select(_ => new PartMask())];
    private readonly float[] sums = new float[Side * (Side + 1)];
    private readonly UInt128[] hidden = new UInt128[Side];

    /// <summary>Takes a part's place in the figure as its last estimate.</summary>
    public void Remember(in TenPartModel model, Part part) => estimates[(int)part].Draw(model, part, model[part]);

    public void Score(in TenPartModel model, Part part, SilhouetteRoi roi, PartColours? colours, ReadOnlySpan<PartState> particles, Span<float> costs)
    {
        Span<int> lefts = stackalloc int[Side], rights = stackalloc int[Side];
        lefts.Fill(Side);
        for (var index = 0; index < particles.Length; index++)
        {
            var mask = candidates[index];
            mask.Draw(model, part, particles[index]);
            for (var y = mask.Top; y < mask.Bottom; y++)
            {
                var (left, right) = mask.Run(y);
                (lefts[y], rights[y]) = (Math.Min(lefts[y], left), Math.Max(rights[y], right));
            }
        }

        SumRows(model, part, roi, colours, lefts, rights);
        var cellWeight = options.AreaWeight / (roi.RoughHeight * roi.RoughHeight);
        for (var index = 0; index < particles.Length; index++)
        {
            var (mask, gain) = (candidates[index], 0f);
            for (var y = mask.Top; y < mask.Bottom; y++)
            {
                var (left, right) = mask.Run(y);
                gain += right > left ? sums[y * (Side + 1) + right] - sums[y * (Side + 1) + left] : 0;
            }

            costs[index] = -cellWeight * gain - (part > Part.Head ? options.EdgeWeight * EdgesAlong(model, part, particles[index], roi) : 0);
        }
    }

    /// <summary>The share of a part's last estimate that lies on the silhouette where no other limb or the torso does.</summary>
    public float Visibility(Part part, SilhouetteRoi roi)
    {
        var (mask, own, all) = (estimates[(int)part], 0, 1);
        for (var y = mask.Top; y < mask.Bottom; y++)
        {
            var cells = mask.Bits(y);
            all += (int)UInt128.PopCount(cells);
            foreach (var other in Parts.All)
            {
                cells &= AreOneLimb(part, other) || y < estimates[(int)other].Top || y >= estimates[(int)other].Bottom
                    ? cells
                    : ~estimates[(int)other].Bits(y);
            }

            own += (int)UInt128.PopCount(cells & roi.Person[y]);
        }

        return (float)own / all;
    }

    /// <summary>A limb's two parts move together, so neither is judged against where the other last was.</summary>
    private static bool AreOneLimb(Part part, Part other) => part == other || part > Part.Head && (int)part / 2 == (int)other / 2;

    private float Depth(in TenPartModel model, Part part) => model.Depth(part) + (part.IsArm() ? options.ArmLead * model.Forward.Z : 0);

    /// <summary>Running sums, along each row, of what the part would gain by covering each cell. A particle then costs two look-ups a row.</summary>
    private void SumRows(in TenPartModel model, Part part, SilhouetteRoi roi, PartColours? colours, Span<int> lefts, Span<int> rights)
    {
        Span<Part> others = stackalloc Part[Parts.Count];
        Span<float> nearness = stackalloc float[Parts.Count];
        Span<byte> owners = stackalloc byte[Side];
        var (count, own) = (0, -Depth(model, part));
        foreach (var other in Parts.All)
        {
            if (options.ReasonsAboutOcclusion && !AreOneLimb(part, other))
            {
                (others[count], nearness[count++]) = (other, -Depth(model, other));
            }
        }

        var halo = part > Part.Head ? (int)MathF.Round(options.Halo * model.BodyScale.Height) : 0;
        nearness[..count].Sort(others[..count]);
        for (var y = 0; y < Side; y++)
        {
            hidden[y] = 0;
            if (rights[y] <= lefts[y])
            {
                continue;
            }

            // An owner that hides the part is counted from Nobody on.
            owners.Fill(Nobody);
            var near = UInt128.Zero;
            for (var index = 0; index < count; index++)
            {
                if (estimates[(int)others[index]] is var mask && y >= mask.Top && y < mask.Bottom &&
                    mask.Run(y) is var (left, right) && right > left)
                {
                    owners[left..right].Fill((byte)(nearness[index] > own ? Nobody + 1 : (int)others[index]));
                    near |= part.IsArm() || !others[index].IsArm() ? mask.Bits(y, halo) : 0;
                    hidden[y] |= nearness[index] > own ? mask.Bits(y) : 0;
                }
            }

            var row = sums.AsSpan(y * (Side + 1), Side + 1);
            var sum = row[lefts[y]] = 0;
            for (var x = lefts[y]; x < rights[y]; x++)
            {
                var (evidence, owner) = (0.01f * roi.Evidence[y * Side + x], owners[x]);
                sum += evidence * (evidence <= 0 ? (owner == Nobody ? 1 : options.SharedPenalty)
                    : owner != Nobody ? options.SharedReward : (near >> x & 1) == 1 ? options.HaloReward : 1);
                if (evidence > 0 && colours is not null && owner <= Nobody)
                {
                    var bin = roi.Colours[y * Side + x];
                    sum += options.ColourWeight * (colours[part][bin] - (owner == Nobody ? 0 : colours[(Part)owner][bin]));
                }

                row[x + 1] = sum;
            }
        }
    }

    /// <summary>The mean strength of the edges along a limb's two sides, where they show.</summary>
    private float EdgesAlong(in TenPartModel model, Part part, in PartState state, SilhouetteRoi roi)
    {
        const int Points = 5;
        var ((first, last), along) = (PartMask.Radii(model, part), model.End(part, state) - state.Start);
        var length = along.Length() + 1e-3f;
        var across = new Vector2(-along.Y, along.X) * (model.BodyScale.Height / length);
        var (direction, sum) = (InnerEdges.DirectionOf(across), 0f);
        for (var point = 0; point < 2 * Points; point++)
        {
            var share = (point / 2 + 1f) / Points;
            var place = state.Start + along * share + across * (float.Lerp(first, last, share) * (point % 2 * 2 - 1));
            var (x, y) = (float.ConvertToIntegerNative<int>(place.X), float.ConvertToIntegerNative<int>(place.Y));
            sum += (uint)x < Side && (uint)y < Side && (hidden[y] >> x & 1) == 0 ? roi.Edges.At(x, y, direction) : 0;
        }

        return sum / (2 * Points) * length / (part.Length() * model.BodyScale.Height);
    }
}
