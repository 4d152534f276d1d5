using System.Numerics;

namespace MocapWeb.Vision.Tracking.Silhouettes.Fitting;

/// <summary>
/// A rough pose from one silhouette alone, after Güdükbay, Demir and Dedeoğlu (2013): the torso with the head, turned and then
/// foreshortened until it is most similar to the silhouette, and then each limb, reaching for the tips of the outline.
/// </summary>
internal static class PoseInitializer
{
    /// <summary>The hips are tried at these heights above the lowest point: standing, crouching and squatting.</summary>
    private static readonly float[] HipHeights = [0.52f, 0.42f, 0.3f];

    public static TenPartModel Of(SilhouetteRoi roi, BodyScale bodyScale, float yawRadians, PartMask mask)
    {
        var (best, most) = (default(TenPartModel), -1f);
        foreach (var share in HipHeights)
        {
            var y = Math.Clamp((int)(roi.Box.Bottom - share * bodyScale.Height), roi.Box.Top, roi.Box.Bottom - 1);
            foreach (var x in HipPlaces(roi, y, bodyScale.Height * MathF.Sin(yawRadians)))
            {
                var model = TenPartModel.Standing(new(x, y), bodyScale, yawRadians);
                var angle = Narrow(-1.9f, 1.9f, 8, 0.04f, angle => Similarity(Leant(model, angle, 1), 2));
                model = Leant(model, angle, Narrow(0.6f, 1, 4, 0.1f, ratio => Similarity(Leant(model, angle, ratio), 2)));
                foreach (var limb in Parts.Limbs)
                {
                    model = Reached(model, limb);
                }

                (best, most) = Similarity(model, Parts.Count) is var similarity && similarity > most ? (model, similarity) : (best, most);
            }
        }

        return best;

        float Similarity(in TenPartModel model, int parts) => Overlap.Of(model, roi, mask, Parts.All.AsSpan(0, parts)).Similarity;

        TenPartModel Reached(TenPartModel model, Part limb)
        {
            var (chosen, highest) = (model, Similarity(model, (int)limb + 2));
            foreach (var tip in roi.Tips)
            {
                var (trial, hinge) = (model, limb.IsArm() ? Vector3.UnitY - model.Forward : model.Forward);
                var (upper, lower) = Proposals.Bent(limb, new((tip - model[limb].Start) / bodyScale.Height, 0), hinge, 0.05f);
                trial[limb] = model[limb] with { Direction = upper };
                trial[limb + 1] = new(trial.End(limb), lower);
                var isPossible = limb.IsArm() || tip.Y > model[limb].Start.Y;
                (chosen, highest) = isPossible && Similarity(trial, (int)limb + 2) is var similarity && similarity > highest
                    ? (trial, similarity)
                    : (chosen, highest);
            }

            return chosen;
        }
    }

    /// <summary>The middle of a row, and a little way in from its back, which is where the hips of someone who bends are.</summary>
    /// <param name="ahead">A height, forward, as the picture shows it.</param>
    private static float[] HipPlaces(SilhouetteRoi roi, int y, float ahead)
    {
        var (sum, count) = (0f, 0);
        for (var cells = roi.Person[y]; cells != 0; cells &= cells - 1)
        {
            (sum, count) = (sum + (int)UInt128.TrailingZeroCount(cells) + 0.5f, count + 1);
        }

        var back = ahead > 0 ? (int)UInt128.TrailingZeroCount(roi.Person[y]) : SilhouetteRoi.Side - (int)UInt128.LeadingZeroCount(roi.Person[y]);
        return count == 0 ? [roi.Centroid.X] : Math.Abs(ahead) < 1
            ? [sum / count]
            : [sum / count, back + 0.075f * MathF.CopySign(roi.RoughHeight, ahead)];
    }

    /// <param name="ratio">Of the torso's length that the picture shows; it leans forward for the rest.</param>
    private static TenPartModel Leant(TenPartModel model, float radians, float ratio)
    {
        var direction =
            new Vector3(ratio * MathF.Sin(radians), -ratio * MathF.Cos(radians), MathF.CopySign(MathF.Sqrt(1 - ratio * ratio), model.Forward.Z));
        model[Part.Torso] = model[Part.Head] = model[Part.Torso] with { Direction = direction };
        return model.Joined();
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
