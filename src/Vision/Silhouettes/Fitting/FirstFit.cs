using System.Numerics;

namespace MocapWeb.Vision.Silhouettes.Fitting;

/// <summary>
/// A rough pose from one silhouette alone, after Güdükbay, Demir and Dedeoğlu (2013): the torso with the head, turned and then
/// foreshortened until it is most similar to the silhouette, and then each limb, reaching for the tips of the outline.
/// </summary>
internal static class FirstFit
{
    /// <summary>The hips are tried at these heights above the lowest point: standing, crouching and squatting.</summary>
    private static readonly float[] HipHeights = [0.52f, 0.42f, 0.3f];

    public static TenPartFigure Of(Cutout cutout, Stature stature, float yawRadians, Raster raster)
    {
        var (best, most) = (default(TenPartFigure), -1f);
        foreach (var share in HipHeights)
        {
            var y = Math.Clamp((int)(cutout.Box.Bottom - share * stature.Height), cutout.Box.Top, cutout.Box.Bottom - 1);
            foreach (var x in HipPlaces(cutout, y, stature.Height * MathF.Sin(yawRadians)))
            {
                var figure = TenPartFigure.Standing(new(x, y), stature, yawRadians);
                var angle = Narrow(-1.9f, 1.9f, 8, 0.04f, angle => Similarity(Leant(figure, angle, 1), 2));
                figure = Leant(figure, angle, Narrow(0.6f, 1, 4, 0.1f, ratio => Similarity(Leant(figure, angle, ratio), 2)));
                foreach (var limb in Parts.Limbs)
                {
                    figure = Reached(figure, limb);
                }

                (best, most) = Similarity(figure, Parts.Count) is var similarity && similarity > most ? (figure, similarity) : (best, most);
            }
        }

        return best;

        float Similarity(in TenPartFigure figure, int parts) => Overlap.Of(figure, cutout, raster, Parts.All.AsSpan(0, parts)).Similarity;

        TenPartFigure Reached(TenPartFigure figure, Part limb)
        {
            var (chosen, highest) = (figure, Similarity(figure, (int)limb + 2));
            foreach (var tip in cutout.Tips)
            {
                var (trial, hinge) = (figure, limb.IsArm() ? Vector3.UnitY - figure.Forward : figure.Forward);
                var (upper, lower) = Proposals.Bent(limb, new((tip - figure[limb].Start) / stature.Height, 0), hinge, 0.05f);
                trial[limb] = figure[limb] with { Direction = upper };
                trial[limb + 1] = new(trial.End(limb), lower);
                var isPossible = limb.IsArm() || tip.Y > figure[limb].Start.Y;
                (chosen, highest) = isPossible && Similarity(trial, (int)limb + 2) is var similarity && similarity > highest
                    ? (trial, similarity)
                    : (chosen, highest);
            }

            return chosen;
        }
    }

    /// <summary>The middle of a row, and a little way in from its back, which is where the hips of someone who bends are.</summary>
    /// <param name="ahead">A height, forward, as the picture shows it.</param>
    private static float[] HipPlaces(Cutout cutout, int y, float ahead)
    {
        var (sum, count) = (0f, 0);
        for (var cells = cutout.Person[y]; cells != 0; cells &= cells - 1)
        {
            (sum, count) = (sum + (int)UInt128.TrailingZeroCount(cells) + 0.5f, count + 1);
        }

        var back = ahead > 0 ? (int)UInt128.TrailingZeroCount(cutout.Person[y]) : Cutout.Side - (int)UInt128.LeadingZeroCount(cutout.Person[y]);
        return count == 0 ? [cutout.Centroid.X] : Math.Abs(ahead) < 1
            ? [sum / count]
            : [sum / count, back + 0.075f * MathF.CopySign(cutout.RoughHeight, ahead)];
    }

    /// <param name="ratio">Of the torso's length that the picture shows; it leans forward for the rest.</param>
    private static TenPartFigure Leant(TenPartFigure figure, float radians, float ratio)
    {
        var direction =
            new Vector3(ratio * MathF.Sin(radians), -ratio * MathF.Cos(radians), MathF.CopySign(MathF.Sqrt(1 - ratio * ratio), figure.Forward.Z));
        figure[Part.Torso] = figure[Part.Head] = figure[Part.Torso] with { Direction = direction };
        return figure.Joined();
    }

    /// <summary>The paper's algorithms 1 and 6: try evenly spaced values, then again between the best one's neighbours.</summary>
    private static float Narrow(float least, float most, int divisions, float finestStep, Func<float, float> score)
    {
        var (best, highest) = (most, -1f);
        for (var (from, to) = (least, most); (to - from) / divisions is var step && (highest < 0 || step >= finestStep / 2);
            (from, to) = (best - step, best + step))
        {
            for (var division = 0; division <= divisions; division++)
            {
                var value = Math.Clamp(from + division * step, least, most);
                (best, highest) = score(value) is var found && found > highest ? (value, found) : (best, highest);
            }
        }

        return best;
    }
}
