using System.Numerics;

namespace MocapWeb.Vision.Tracking.Silhouettes.Fitting;

/// <summary>Random numbers that are the same for a seed on every machine and runtime: Steele, Lea and Flood's SplitMix64.</summary>
internal sealed class SplitMix64
{
    private ulong state;

    public void Seed(int seed) => state = (ulong)seed * 0xD1342543DE82EF95;

    /// <summary>From 0 up to 1.</summary>
    public float Share() => (Next() >> 40) / (float)(1 << 24);

    public int Below(int count) => (int)(Share() * count);

    /// <summary>Nearly normal, with a deviation of 1: the sum of three even draws.</summary>
    public float Normal()
    {
        const int Bits = 21, Most = (1 << Bits) - 1;
        var bits = Next();
        return ((bits & Most) + (bits >> Bits & Most) + (bits >> 2 * Bits & Most)) * (2f / Most) - 3;
    }

    public Vector2 Normal2() => new(Normal(), Normal());

    public Vector3 Normal3() => new(Normal(), Normal(), Normal());

    private ulong Next()
    {
        var bits = state += 0x9E3779B97F4A7C15;
        bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ bits >> 27) * 0x94D049BB133111EB;
        return bits ^ bits >> 31;
    }
}
