using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Proportions;

/// <summary>A subject calibration: one person's bone lengths. Takes that are solved with the same performer export the same skeleton.</summary>
/// <param name="LengthsMetres">
/// By name: halfHips, thigh, shin, ankleHeight, foot, torso, halfShoulders, upperArm, forearm, hand, neck and head.
/// </param>
public sealed record Performer(IReadOnlyDictionary<string, double> LengthsMetres)
{
    /// <summary>The measures that shape the skeleton; the rest only place a tracker's keypoints on it.</summary>
    internal static readonly BodyMeasure[] Bones = [.. Anthropometry.Measures.Where(measure => measure < BodyMeasure.ShoulderOutward)];

    public double HeightMetres => Anthropometry.Stature.Sum(part => part.Share * LengthsMetres[NameOf(part.Measure)]);

    /// <summary>The shape that a take was solved with.</summary>
    internal static Performer Of(Motion motion) =>
        Of(motion.Workings?.Measures ?? throw new ArgumentException("Only a solved motion has a build.", nameof(motion)), motion.HeightMetres);

    /// <summary>The names of the lengths that the take's pictures show. The others lean on typical proportions.</summary>
    internal static IReadOnlyList<string> MeasuredIn(Motion motion) => [.. BoneObservability.Of(motion).Select(NameOf)];

    /// <summary>Throws a <see cref="BadInputException"/> that names the length, unless these could be a person's.</summary>
    public static Performer Checked(IReadOnlyDictionary<string, double> lengthsMetres)
    {
        var given = lengthsMetres.DistinctBy(length => length.Key, StringComparer.OrdinalIgnoreCase).ToDictionary(StringComparer.OrdinalIgnoreCase);
        return new(Bones.ToDictionary(NameOf, measure =>
            (given.TryGetValue(NameOf(measure), out var metres), metres / Anthropometry.Spread(measure).Metres) switch
        {
            (false, _) => throw new BadInputException($"The performer's \"{NameOf(measure)}\" is missing."),
            (_, >= 0.2 and <= 2.5) => metres,
            _ => throw new BadInputException(FormattableString.Invariant(
                $"The performer's \"{NameOf(measure)}\" is {metres}, but an adult's is about {Anthropometry.Spread(measure).Metres} metres.")),
        }));
    }

    internal static Performer Of(double[] measures, double heightMetres) =>
        new(Bones.ToDictionary(NameOf, measure => measures[(int)measure] * heightMetres / Anthropometry.TypicalHeightMetres));

    /// <summary>By <see cref="BodyMeasure"/>, at the typical height.</summary>
    internal double[] Measures() =>
        [.. Anthropometry.Measures.Select(measure =>
            Bones.Contains(measure) ? LengthsMetres[NameOf(measure)] * Anthropometry.TypicalHeightMetres / HeightMetres
                : Anthropometry.Spread(measure).Metres)];

    private static string NameOf(BodyMeasure measure) => System.Text.Json.JsonNamingPolicy.CamelCase.ConvertName(measure.ToString());
}
