using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Scenes;

/// <summary>A build, as each part's length over a typical adult's, before the whole is brought back to the typical height.</summary>
public sealed record Physique(double Thigh = 1, double Shin = 1, double Torso = 1, double UpperArm = 1, double Forearm = 1, double Width = 1, double Head = 1)
{
    public static Physique Child { get; } = new(Thigh: 0.88, Shin: 0.86, Torso: 1.05, UpperArm: 0.92, Forearm: 0.92, Head: 1.4);

    public static Physique LongLimbed { get; } = new(Thigh: 1.1, Shin: 1.1, Torso: 0.92, UpperArm: 1.1, Forearm: 1.12, Width: 0.95, Head: 0.92);

    /// <summary>Each part up to a tenth longer or shorter.</summary>
    public static Physique Drawn(int seed)
    {
        var random = new Random(seed);
        double Draw() => 0.9 + 0.2 * random.NextDouble();
        return new(Draw(), Draw(), Draw(), Draw(), Draw(), Draw(), Draw());
    }

    internal double[] Measures()
    {
        double[] measures = [.. Anthropometry.Measures.Select(measure => Anthropometry.Spread(measure).Metres * measure switch
        {
            BodyMeasure.Thigh => Thigh,
            BodyMeasure.Shin => Shin,
            BodyMeasure.Torso => Torso,
            BodyMeasure.UpperArm => UpperArm,
            BodyMeasure.Forearm => Forearm,
            BodyMeasure.HalfHips or BodyMeasure.HalfShoulders => Width,
            BodyMeasure.Head => Head,
            _ => 1,
        })];
        return Anthropometry.AtTypicalHeight(measures);
    }
}
