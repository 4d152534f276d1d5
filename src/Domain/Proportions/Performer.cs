using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Proportions;

/// <summary>One person's build. Takes that are solved with the same performer export the same rig.</summary>
/// <param name="LengthsMetres">
/// By name: halfHips, thigh, shin, ankleHeight, foot, torso, halfShoulders, upperArm, forearm, hand, neck and head.
/// </param>
public sealed record Performer(IReadOnlyDictionary<string, double> LengthsMetres)
{
    /// <summary>The measures that shape the skeleton; the rest only place a tracker's keypoints on it.</summary>
    internal static readonly Measure[] Bones = [.. Build.Measures.Where(measure => measure < Measure.ShoulderOutward)];

    public double HeightMetres => Build.Stature.Sum(part => part.Share * LengthsMetres[NameOf(part.Measure)]);

    /// <summary>The build that a take was solved with.</summary>
    internal static Performer Of(Motion motion) =>
        Of(motion.Workings?.Measures ?? throw new ArgumentException("Only a solved motion has a build.", nameof(motion)), motion.HeightMetres);

    /// <summary>The names of the lengths that the take's pictures show. The others lean on typical proportions.</summary>
    internal static IReadOnlyList<string> MeasuredIn(Motion motion) => [.. SideViews.Of(motion).Select(NameOf)];

    /// <summary>Throws a <see cref="BadInputException"/> that names the length, unless these could be a person's.</summary>
    public static Performer Checked(IReadOnlyDictionary<string, double> lengthsMetres)
    {
        var given = lengthsMetres.DistinctBy(length => length.Key, StringComparer.OrdinalIgnoreCase).ToDictionary(StringComparer.OrdinalIgnoreCase);
        return new(Bones.ToDictionary(NameOf, measure => (given.TryGetValue(NameOf(measure), out var metres), metres / Build.Spread(measure).Metres) switch
        {
            (false, _) => throw new BadInputException($"The performer's \"{NameOf(measure)}\" is missing."),
            (_, >= 0.2 and <= 2.5) => metres,
            _ => throw new BadInputException(FormattableString.Invariant(
                $"The performer's \"{NameOf(measure)}\" is {metres}, but an adult's is about {Build.Spread(measure).Metres} metres.")),
        }));
    }

    internal static Performer Of(double[] measures, double heightMetres) =>
        new(Bones.ToDictionary(NameOf, measure => measures[(int)measure] * heightMetres / Build.TypicalHeightMetres));

    /// <summary>By <see cref="Measure"/>, at the typical height.</summary>
    internal double[] Measures() =>
        [.. Build.Measures.Select(measure =>
            Bones.Contains(measure) ? LengthsMetres[NameOf(measure)] * Build.TypicalHeightMetres / HeightMetres : Build.Spread(measure).Metres)];

    private static string NameOf(Measure measure) => System.Text.Json.JsonNamingPolicy.CamelCase.ConvertName(measure.ToString());
}
