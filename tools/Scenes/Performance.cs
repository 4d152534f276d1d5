using MocapWeb.Domain.Rigs;

namespace MocapWeb.Scenes;

/// <summary>A known motion: a build, and its posture at any time. The floor is at Y = 0.</summary>
public sealed class Performance
{
    internal Performance(double seconds, double[] measures, Func<double, ModelParameters> postureAt) =>
        (Seconds, Measures, PostureAt) = (seconds, measures, postureAt);

    public double Seconds { get; }

    internal double[] Measures { get; }

    internal Func<double, ModelParameters> PostureAt { get; }

    /// <summary>Walks along +Z. With a rise, each step lands that much higher than the last, as on stairs.</summary>
    public static Performance Walk(double seconds = 3, double riseMetres = 0, Physique? physique = null) =>
        new Choreography(physique).Walk(seconds, riseMetres);

    /// <summary>Squats every two seconds, facing +Z, reaching forward on the way down.</summary>
    public static Performance Squat(double seconds = 4, Physique? physique = null) => new Choreography(physique).Squat(seconds);

    /// <summary>Squats and knee lifts in a random order, no two alike in pace, depth or reach.</summary>
    public static Performance Workout(double seconds, int seed = 1) => new Choreography(null).Workout(seconds, seed);

    /// <summary>Crouches, jumps forward, is in the air from 1 s to 1.5 s, and lands.</summary>
    public static Performance Jump() => new Choreography(null).Jump();

    /// <summary>Hangs from a bar and pulls up every two seconds.</summary>
    public static Performance PullUps(double seconds = 4) => new Choreography(null).PullUps(seconds);

    /// <summary>A stretch of a BVH file with Mixamo's or CMU's joint names, resized to a typical adult.</summary>
    public static Performance Recorded(string bvhPath, double fromSeconds = 0, double seconds = double.PositiveInfinity) =>
        Retargeting.Perform(Recording.Read(bvhPath), fromSeconds, seconds);
}
