using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.ReferenceBar;

/// <summary>A calibration wand's two markers in one picture, in its pixels; Z is zero. Which is which is not known.</summary>
public readonly record struct BarEnds(Vec3 One, Vec3 Other)
{
    internal BarEnds Swapped => new(Other, One);

    internal Vec3 Middle => (One + Other) / 2;

    public static BarEnds operator +(BarEnds a, BarEnds b) => new(a.One + b.One, a.Other + b.Other);

    public static BarEnds operator *(BarEnds ends, double factor) => new(ends.One * factor, ends.Other * factor);
}

/// <summary>One detection of a calibration wand.</summary>
/// <param name="Stretch">The same for a run of frames through which the markers were followed, and so keep their order.</param>
public readonly record struct BarSighting(double Seconds, BarEnds Ends, int Stretch);

/// <summary>A calibration wand's markers through one video.</summary>
/// <param name="sightings">In order of time.</param>
public sealed class BarTrack(int width, int height, IReadOnlyList<BarSighting> sightings)
{
    private readonly double[] times = [.. sightings.Select(sighting => sighting.Seconds)];

    public int Width => width;
    public int Height => height;
    public IReadOnlyList<BarSighting> Sightings => sightings;

    internal double DiagonalPixels => double.Hypot(width, height);

    /// <summary>By the cubic through four frames of one stretch, as no two cameras take their frames together. Null elsewhere.</summary>
    internal BarSighting? At(double seconds)
    {
        var first = (Array.BinarySearch(times, seconds) is var found && found >= 0 ? found : ~found - 1) - 1;
        if (first < 0 || first + 3 >= times.Length || sightings[first].Stretch != sightings[first + 3].Stretch)
        {
            return null;
        }

        var ends = default(BarEnds);
        for (var knot = first; knot < first + 4; knot++)
        {
            var weight = 1.0;
            for (var other = first; other < first + 4; other++)
            {
                weight *= other == knot ? 1 : (seconds - times[other]) / (times[knot] - times[other]);
            }

            ends += sightings[knot].Ends * weight;
        }

        return new(seconds, ends, sightings[first].Stretch);
    }
}
